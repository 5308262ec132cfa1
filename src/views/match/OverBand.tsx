import { useEffect, useMemo, useRef, useState } from 'react';
import { shallow } from 'zustand/shallow';
import { BandList } from '../../controls/Bands';
import { Schematic } from '../../controls/schematic/Schematic';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { MAX_ELEMENTS } from '../../network/design';
import { fanoEstimate } from '../../network/matching/fano';
import { problemOf } from '../../network/matching/ladders/problem';
import { partsOf } from '../../network/matching/ladders/response';
import { variablesOf } from '../../network/matching/variables';
import { useStore, useView, type State } from '../../state/store';
import { fanoText, obstacleText, whyImpossible } from '../../text/ladder-text';
import { Facts } from '../../ui/Facts';
import {
  abandonSearch,
  findNetworks,
  stopSearch,
  useLadderSearch,
  type LadderQuestion,
} from './ladder-search';
import { LadderList, lossFact } from './LadderList';
import { Optimiser } from './Optimiser';
import { goalOf } from './settings';
import { WishFields } from './WishFields';

/** What a search depends on. The design's frequency and sweep are no part of it. */
const inputsOf = ({ design, view }: State) => {
  const { z0, source, load, elements, repeat } = design;
  const { bands, matchNode, aim, target, most, needs, coilQ, capacitorQ, lmin, lmax, cmin, cmax } =
    view;
  return {
    z0,
    source,
    load,
    elements,
    repeat,
    bands,
    matchNode,
    aim,
    target,
    most,
    needs,
    coilQ,
    capacitorQ,
    lmin,
    lmax,
    cmin,
    cmax,
  };
};

type Inputs = ReturnType<typeof inputsOf>;

let last: { inputs: Inputs; question: LadderQuestion | string } | undefined;
const askedWith = new WeakMap<LadderQuestion, Inputs>();

function askOf({ design, view }: State): LadderQuestion | string {
  const { bands, matchNode, target, most, needs, coilQ, capacitorQ, lmin, lmax, cmin, cmax } = view;
  if (bands.length === 0) return 'There is no band yet. Add the one that the network has to cover.';
  const aim = { matchNode, aim: view.aim, target };
  const wishes = {
    most,
    coilQ,
    capacitorQ,
    lmin,
    lmax,
    cmin,
    cmax,
    isLowPass: needs.includes('low-pass'),
    blocksDc: needs.includes('dc-block'),
    drainsDc: needs.includes('dc-ground'),
  };
  const goal = whyImpossible(wishes) ?? goalOf(design, target, bands);
  if (typeof goal === 'string') return goal;
  if (design.elements.length + most > MAX_ELEMENTS)
    return `A network has at most ${MAX_ELEMENTS} elements. Remove some, or allow fewer parts.`;
  const problem = problemOf(design, aim, goal.bands, wishes);
  return 'cause' in problem ? obstacleText(problem) : { design, aim, bands: goal.bands, problem };
}

/** The same object for as long as the search would be the same. A string says why there can be none. */
function questionOf(state: State) {
  const inputs = inputsOf(state);
  // Undo after Apply brings the list back.
  const searched = useLadderSearch.getState().question;
  if (searched && shallow(askedWith.get(searched), inputs)) return searched;
  if (!last || !shallow(last.inputs, inputs)) last = { inputs, question: askOf(state) };
  if (typeof last.question !== 'string') askedWith.set(last.question, inputs);
  return last.question;
}

function Progress({ question: { problem, design } }: { question: LadderQuestion }) {
  const { progress, best } = useLadderSearch();
  const parts = best ? partsOf(best.shape, best.optima[0]!, problem) : [];
  return (
    <div className="stack">
      <div className="row">
        <progress className="spacer" aria-label="Finding networks" value={progress} />
        <button className="outlined" onClick={stopSearch}>
          Stop
        </button>
      </div>
      {best && parts.length > 0 && (
        <div className="card solution">
          <p className="solution-heading">The best so far</p>
          <Schematic elements={parts} width={200} />
          <Facts facts={[lossFact(best.lossDb, isAmplifier(design))]} />
        </div>
      )}
    </div>
  );
}

/** Finds the parts for the bands, or tunes those that are there. */
export function OverBand({ isTuning }: { isTuning: boolean }) {
  const [question, bands] = [useStore(questionOf), useView('bands')];
  const search = useLadderSearch();
  const [isRefused, setRefused] = useState(false);
  const {
    progress,
    findings,
    isStopped = false,
    hasFailed,
  } = search.question === question ? search : ({} as typeof search);
  const fano = useMemo(
    () =>
      typeof question !== 'string' &&
      question.aim.aim !== 'noise' &&
      fanoEstimate(question.problem, bands),
    [question, bands],
  );
  useEffect(() => () => abandonSearch(), [question]);

  const tuning = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isTuning) tuning.current?.scrollIntoView({ block: 'nearest' });
  }, [isTuning]);
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (findings) button.current?.scrollIntoView({ block: 'start' });
  }, [findings]);
  const hasParts = useStore(({ design }) => variablesOf(design.elements).length > 0);

  return (
    <>
      <BandList />
      <WishFields />
      {typeof question === 'string' && (
        <p key={String(isRefused)} className="card-warning" role={isRefused ? 'alert' : 'status'}>
          {question}
        </p>
      )}
      <button
        ref={button}
        className="primary finds"
        aria-disabled={progress !== undefined}
        onClick={() =>
          typeof question === 'string'
            ? setRefused(true)
            : progress === undefined && void findNetworks(question)
        }
      >
        Find networks
      </button>
      {hasFailed && (
        <p className="card-warning" role="alert">
          The search failed, or could not be fetched. Nothing was changed.
        </p>
      )}
      {typeof question !== 'string' && progress !== undefined && <Progress question={question} />}
      {fano && <p className="fano">{fanoText(fano)}</p>}
      {typeof question !== 'string' && findings && (
        <LadderList {...{ question, findings, isStopped }} />
      )}
      {hasParts && (
        <section ref={tuning} className="tuning" aria-label="Tune the parts in the chain">
          <h3>Or tune the parts in the chain</h3>
          <Optimiser />
        </section>
      )}
    </>
  );
}
