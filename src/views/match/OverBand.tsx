import { min } from 'd3-array';
import { useEffect, useMemo, useRef, useState } from 'react';
import { BandList } from '../../controls/Bands';
import { Schematic } from '../../controls/schematic/Schematic';
import type { LadderQuestion } from '../../library/questions';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { fanoEstimate } from '../../network/matching/fano';
import { partsOf } from '../../network/matching/ladders/response';
import { variablesOf } from '../../network/matching/variables';
import { showAlert } from '../../state/notices';
import { useStore, useView } from '../../state/store';
import { fanoText } from '../../text/ladder-text';
import { Facts } from '../../ui/Facts';
import { latestQuestion, shownQuestion } from '../../state/match/ladder-question';
import {
  abandonSearch,
  findNetworks,
  stopSearch,
  useLadderSearch,
} from '../../state/match/ladder-search';
import { LadderList, lossFact } from './LadderList';
import { Optimiser } from './Optimiser';
import { ConstraintFields } from './ConstraintFields';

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
  const question = useStore(shownQuestion);
  const bands = useView('bands');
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
  useEffect(() => {
    if (useLadderSearch.getState().question !== question) abandonSearch();
  }, [question]);
  useEffect(() => () => abandonSearch(), []);
  const isOlder = useStore(
    ({ design }) => typeof question !== 'string' && question.design.load !== design.load,
  );
  const find = () => {
    const latest = latestQuestion(useStore.getState());
    if (typeof latest !== 'string') void findNetworks(latest);
    else if (latest === question) setRefused(true);
    else showAlert({ title: latest });
  };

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
      <ConstraintFields />
      {typeof question === 'string' && (
        <p key={String(isRefused)} className="card-warning" role={isRefused ? 'alert' : 'status'}>
          {question}
        </p>
      )}
      <button
        ref={button}
        className="primary finds"
        aria-disabled={progress !== undefined}
        onClick={() => progress === undefined && find()}
      >
        Find networks
      </button>
      {hasFailed && (
        <p className="card-warning" role="alert">
          The search failed, or could not be fetched. Nothing was changed.
        </p>
      )}
      {isStopped && !findings && progress === undefined && (
        <p role="status">Stopped with no network to list. Nothing was changed.</p>
      )}
      {typeof question !== 'string' && progress !== undefined && <Progress question={question} />}
      {findings && isOlder && (
        <p className="muted">
          The figures are for the sweep that the search began with. The preview follows the live
          load.
        </p>
      )}
      {fano && (
        <p className="fano">
          {fanoText(fano, findings && min(findings.rows, ({ lossDb }) => lossDb))}
        </p>
      )}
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
