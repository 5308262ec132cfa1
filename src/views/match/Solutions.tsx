import { useMemo, useState } from 'react';
import { nodeOf } from '../../network/problem/plane';
import { orSentence, reasonText } from '../../text/reasons';
import { VswrLimitField } from '../../controls/VswrLimitField';
import { analyse } from '../../network/analysis/analysis';
import { mountOf } from '../../network/circuit/element';
import type { Mount } from '../../network/kinds/kind';
import { padsOf } from '../../network/matching/ladders/shapes';
import { partKindOf } from '../../network/parts/stock';
import { ohmsOf, type Design } from '../../network/circuit/design';
import { isWithin } from '../../network/data/data-file';
import { filesOutOfRange } from '../../network/circuit/measured';
import { materialIn } from '../../network/matching/material-draft';
import { isIdealLine, rankedSolutions, type RankedSolution } from '../../network/matching/exact';
import { taskOf, withoutMatched, type Task } from '../../network/matching/node';
import { FAMILY_NAMES, type Topology } from '../../network/matching/part';
import { matchFamilies, mismatch, type Choices } from '../../network/matching/solutions';
import { useAnalysis } from '../../state/derived';
import { setSettings, useSettings } from '../../state/match/settings';
import { useStore } from '../../state/store';
import { counted, decibels, shortQuantity, significant, widthText } from '../../text/display';
import { figureText, summaryOf } from '../../text/goal-text';
import { networkLines } from '../../text/network-text';
import { Select } from '../../ui/Select';
import { FamilyChoice, SteppingFields } from './FamilyChoice';
import { FrequencyField } from './FrequencyField';
import { LineMaterial } from './LineMaterial';
import { Replacing, useMatchedCount } from './Replacing';
import { proposalOf, SolutionCard, usePreview } from './SolutionCard';

const KINDS = [['all', 'All'], ...Object.entries(FAMILY_NAMES)] as [Topology | 'all', string][];

/** Sizes of the reflection. */
const NEARLY_MATCHED = 0.005;
const NEARLY_ALL = 0.99;

function factsOf(
  design: Design,
  { parts, outcome, bandwidth, standing }: RankedSolution,
  node: number,
  hasMaterial: boolean,
  pads: readonly Mount[],
) {
  const ideal = parts.filter(isIdealLine).length;
  return [
    ...networkLines(parts, pads),
    outcome.vswr > 1.0005 && { term: 'VSWR left', value: significant(outcome.vswr) },
    { term: 'Bandwidth', value: widthText(bandwidth) },
    {
      term: node > 0 ? 'Loss of these parts' : 'Loss',
      value: ideal === parts.length ? 'none: ideal lines' : decibels(outcome.lossDb),
    },
    standing?.worst.vswr && {
      term: 'Worst VSWR',
      value: figureText('vswr', standing.worst.vswr.value),
    },
    standing?.worst.loss &&
      !standing.worst.gain && {
        term: 'Worst loss',
        value: figureText('loss', standing.worst.loss.value),
      },
    standing?.verdicts[0] && {
      term: design.goals.length > 0 ? 'Goals' : 'Ratings',
      value: summaryOf(design, standing.verdicts).title.toLowerCase(),
    },
    ideal > 0 &&
      hasMaterial && {
        term: 'Left ideal',
        value: `${counted(ideal, 'line')} of an impedance out of reach`,
      },
  ].filter((fact) => !!fact);
}

/** The families and all their cards, or why there is none. */
function cardsOf(design: Design, task: Task, choices: Choices) {
  const { pads } = design;
  const [lacking] = filesOutOfRange(design);
  if (lacking) return `${lacking.name} has no data at this frequency.`;
  const node = nodeOf(design);
  const subject = task.isReversed
    ? 'The source’s side'
    : node > 0
      ? 'The load’s side'
      : 'The input';
  const found = orSentence(matchFamilies(task.from, task.to, design, { ...choices, subject }));
  if (typeof found === 'string') return found;

  const fits = ({ parts }: RankedSolution) =>
    pads.length === 0 ||
    (parts.every(partKindOf) &&
      padsOf(
        parts.map((part) => mountOf(part)!),
        pads,
      ));
  const cards = rankedSolutions(design, task, found)
    .filter(fits)
    .map((solution) => ({
      ...solution,
      facts: factsOf(design, solution, node, Boolean(choices.material), pads),
      proposal: proposalOf(design, solution.parts, node),
    }));
  return { families: found, cards };
}

function SolutionList() {
  const present = useAnalysis();
  const hasStock = useStore(({ design }) => design.coils.length + design.capacitors.length > 0);
  const analysis = useMemo(() => analyse(withoutMatched(present.design)), [present]);
  const { design } = analysis;
  const { bands, pads, coilQ, capacitorQ } = design;
  const { q, stubDegreesApart, sectionOhms, lines, stepped, topology } = useSettings();
  const choices = useMemo(
    () => ({
      q,
      stubDegreesApart,
      stepped,
      coilQ,
      capacitorQ,
      sectionOhms: sectionOhms ?? 1.5 * design.z0,
      material: lines && materialIn(lines),
      unit: lines?.unit,
    }),
    [q, stubDegreesApart, stepped, coilQ, capacitorQ, sectionOhms, lines, design.z0],
  );
  const task = useMemo(() => orSentence(taskOf(analysis)), [analysis]);
  const found = useMemo(
    () => (typeof task === 'string' ? task : cardsOf(design, task, choices)),
    [design, task, choices],
  );

  const [shownKey, setShownKey] = useState('');
  const cards =
    typeof found === 'string'
      ? []
      : found.cards.filter((card) => topology === 'all' || card.topology === topology);
  const shown = cards.find(({ key }) => key === shownKey) ?? cards[0];
  usePreview(shown?.proposal);

  if (typeof found === 'string')
    return (
      <p className="card-warning" role="status">
        {found}
      </p>
    );
  const { from, to: target } = task as Task;
  const ohms = ohmsOf(from, design.z0);
  const note = found.families.find((family) => family.topology === topology)?.note;
  return (
    <>
      {ohms && target && mismatch(ohms, target) < NEARLY_MATCHED && (
        <p className="card-warning" role="status">
          It is already matched to a VSWR under 1.01. These would only remove the last trace.
        </p>
      )}
      {ohms && target && mismatch(ohms, target) > NEARLY_ALL && (
        <p className="card-warning" role="status">
          It reflects nearly everything here, so any match is narrow and wastes power. The sweep’s
          “Go to the dip” finds a better frequency, if there is one.
        </p>
      )}
      {bands.length > 0 && !bands.some((band) => isWithin(band, design.frequency)) && (
        <p className="card-warning" role="status">
          These match at {shortQuantity(design.frequency, 'Hz')}, which is in no band.
        </p>
      )}
      {pads.length > 0 && (
        <p className="muted">
          {cards.length > 0
            ? 'Only what fits on the pads is listed.'
            : 'No exact solution of this kind fits on the pads. “Find networks” gives the nearest.'}
        </p>
      )}
      {hasStock && (
        <p className="muted">These have exact values. “Find networks” chooses among your parts.</p>
      )}
      {topology !== 'all' && <FamilyChoice {...{ topology, choices }} />}
      {topology !== 'all' && <SteppingFields topology={topology} />}
      {note && <p className="muted">{reasonText(note)}</p>}
      <ul className="element-list" aria-label="Solutions">
        {cards.map(({ key, name, parts, facts, proposal }) => (
          <SolutionCard
            key={key}
            {...{ facts, proposal }}
            heading={name}
            drawn={parts}
            isShown={key === shown?.key}
            show={() => setShownKey(key)}
          />
        ))}
      </ul>
      <VswrLimitField />
    </>
  );
}

/** The exact networks at one frequency, best first. */
export function Solutions() {
  const topology = useSettings((settings) => settings.topology);
  return (
    <>
      <div className="stack">
        <FrequencyField />
        <div className="field">
          <span className="field-label">Kind</span>
          <Select
            label="Kind of solution"
            options={KINDS}
            value={topology}
            onChange={(chosen) => setSettings({ topology: chosen })}
          />
        </div>
        {!['l', 'pi', 'tee'].includes(topology) && <LineMaterial />}
      </div>
      <Replacing count={useMatchedCount()} />
      <SolutionList />
    </>
  );
}
