import type { Element } from '../../network/circuit/design';
import { nice } from 'd3-array';
import { useMemo, useState } from 'react';
import { hasTolerances } from '../../network/circuit/tolerance';
import { takesNoPower } from '../../network/problem/judged';
import { nodeOf } from '../../network/problem/plane';
import { proposedYieldQuery, yieldQuery } from '../../network/queries/matching-queries';
import { goalsText, percentText } from '../../text/proposal-text';
import type { Listing } from '../../library/search-session';
import type { Design } from '../../network/circuit/design';
import {
  partCount,
  recommendedOf,
  TRIED_TOLERANCE,
  type LadderRow,
} from '../../network/matching/ladders/rows';
import { withNetwork, withoutMatched } from '../../network/matching/node';
import type { Standing } from '../../network/problem/standing';
import { ask } from '../../state/background/ask';
import { holdRows, useLadderSearch } from '../../state/match/ladder-search';
import { useStore } from '../../state/store';
import { counted, decibels } from '../../text/display';
import { figureText, stateName, summaryOf } from '../../text/goal-text';
import { cautionsOnRow, sensitivityText, shortfallText } from '../../text/ladder-text';
import { networkLines } from '../../text/network-text';
import type { Fact } from '../../ui/Facts';
import { LossSketch } from './LossSketch';
import { proposalOf, SolutionCard, usePreview } from './SolutionCard';

/** An amplifier's worst loss is its least gain. */
const lossFact = ({ worst: { gain, loss } }: Standing): Fact =>
  gain
    ? { term: 'Least gain', value: decibels(gain.value, 3) }
    : { term: 'Worst loss', value: figureText('loss', loss?.value, 3) };

function factsOf(design: Design, row: LadderRow, { constraints }: Listing): Fact[] {
  const { parts, worst, verdicts, sensitivity } = row;
  return [
    ...networkLines(parts, constraints.pads),
    Number.isFinite(worst.nf?.value) && {
      term: 'Worst noise figure',
      value: decibels(worst.nf!.value, 3),
    },
    lossFact(row),
    { term: 'Worst VSWR', value: figureText('vswr', worst.vswr?.value) },
    design.states.length > 0 && {
      term: 'Worst state',
      value: stateName(design, worst.loss?.state ?? 0),
    },
    verdicts.length > 0 && {
      term: design.goals.length > 0 ? 'Goals' : 'Ratings',
      value: summaryOf(design, verdicts).title.toLowerCase(),
    },
    {
      term: `With parts ±${100 * TRIED_TOLERANCE}% off`,
      value: sensitivityText(design, sensitivity),
    },
  ].filter((fact) => fact !== false);
}

/** Of the network on show, and of the design as it is, where the parts have tolerances. */
function useYield(design: Design, parts?: readonly Element[]): Fact[] {
  useStore(({ answers }) => answers);
  const applied = useMemo(
    () => parts && withNetwork(withoutMatched(design), parts),
    [design, parts],
  );
  if (!applied || !hasTolerances(applied) || design.goals.length === 0) return [];
  const before = ask(yieldQuery, design);
  const after = ask(proposedYieldQuery, applied);
  return [
    {
      term: 'Yield',
      value:
        before.isLate || after.isLate
          ? '…'
          : `${percentText(after.value!)}; now ${percentText(before.value!)}`,
    },
  ];
}

function headingOf(design: Design, row: LadderRow, { rows }: Listing) {
  if (row.without) return `The best without ${goalsText(design, row.without)}`;
  const count = partCount(row);
  const parts = counted(count, 'part');
  if (count > row.shape.length) return `With ${parts}`;
  const isOutdone = rows.some(
    (other) => !other.without && partCount(other) < count && other.cost <= row.cost,
  );
  return `${row.isBestOfSize && !isOutdone ? 'The best' : 'Another'} with ${parts}`;
}

/** The network to build comes first. Under the pointer each row keeps its place, and a new one joins at the end. */
function rowsOnShow({ rows: all, held }: Listing, order: readonly string[] | undefined) {
  const first = recommendedOf(all);
  const rows = first ? [first, ...all.filter((row) => row !== first)] : [];
  if (!order) return rows;
  const kept = order.flatMap((key) => [...rows, ...held].find((row) => row.key === key) ?? []);
  return [...kept, ...rows.filter((row) => !kept.includes(row))];
}

export function LadderList({ listing, isWorking }: { listing: Listing; isWorking: boolean }) {
  const design = useStore((state) => state.design);
  const order = useLadderSearch(({ held }) => held);
  const rows = useMemo(() => rowsOnShow(listing, order), [listing, order]);
  const [shownKey, setShownKey] = useState('');
  const proposals = useMemo(
    () => rows.map(({ parts }) => proposalOf(withoutMatched(design), parts, nodeOf(design))),
    [rows, design],
  );
  const place = Math.max(
    0,
    rows.findIndex(({ key }) => key === shownKey),
  );
  usePreview(proposals[place]);

  const yieldFacts = useYield(design, rows[place]?.parts);
  const { bare, bands, constraints } = listing;
  const [best] = listing.rows;
  const without = lossFact(bare);
  const shortfall = !isWorking && shortfallText(design, listing, constraints, design.vswrLimit);
  const [notice, setNotice] = useState(shortfall);
  // A sentence that came or went would move the rows.
  if (!order && notice !== shortfall) setNotice(shortfall);
  return (
    <>
      {notice && (
        <p className="card-warning" role="status">
          {notice}
        </p>
      )}
      <ul
        className="element-list"
        aria-label="Networks"
        aria-busy={isWorking}
        // A list that comes to lie under a pointer at rest is not being aimed at.
        onPointerMove={({ pointerType }) =>
          pointerType !== 'touch' && !order && holdRows(rows.map(({ key }) => key))
        }
        onPointerLeave={() => holdRows(undefined)}
      >
        {rows.map((row, k) => {
          const { key, parts, worst, curve } = row;
          const lossDb = worst.loss!.value;
          const least = Math.min(worst.gain ? lossDb - 1 : 0, ...curve.filter(Number.isFinite));
          const [low, high] = nice(least, lossDb + Math.max(0.1, 0.6 * (lossDb - least)), 4);
          return (
            <SolutionCard
              key={key}
              heading={headingOf(design, row, listing)}
              drawn={parts}
              proposal={proposals[k]!}
              isShown={k === place}
              show={() => setShownKey(key)}
              facts={[...factsOf(design, row, listing), ...(k === place ? yieldFacts : [])]}
            >
              {row !== best && row === recommendedOf(listing.rows) && (
                <p className="card-note">
                  {counted(partCount(best!), 'part')} gain only {decibels(row.cost - best!.cost, 3)}
                  .
                </p>
              )}
              {cautionsOnRow(row, bands).map((text, at) => (
                <p key={at} className="card-warning">
                  {text}
                </p>
              ))}
              <LossSketch {...{ curve, low, high, bands }} findings={listing} />
            </SolutionCard>
          );
        })}
      </ul>
      <p className="muted" role="status">
        Without a network, the {without.term.toLowerCase()} is {without.value} and the worst VSWR{' '}
        {figureText('vswr', bare.worst.vswr?.value)}.
        {takesNoPower(design.load) &&
          ' The load takes no power, so the parts behind count as the load.'}
      </p>
    </>
  );
}
