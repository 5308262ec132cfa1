import { nice } from 'd3-array';
import { useMemo, useState } from 'react';
import type { LadderQuestion } from '../../library/questions';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { spanOf } from '../../network/data/data-file';
import { takesNoPower } from '../../network/matching/gains';
import { TRIED_TOLERANCE, type Findings } from '../../network/matching/ladders/rows';
import { judgedDesign, nodeOf } from '../../network/matching/node';
import { useStore } from '../../state/store';
import { counted, decibels, significant } from '../../text/display';
import type { Fact } from '../../ui/Facts';
import { LossSketch } from './LossSketch';
import { partFacts, proposalOf, SolutionCard, usePreview } from './SolutionCard';

/** An amplifier's worst loss is its least gain. */
export const lossFact = (lossDb: number, isActive: boolean): Fact =>
  isActive
    ? { term: 'Least gain', value: decibels(-lossDb, 3) }
    : { term: 'Worst loss', value: decibels(lossDb, 3) };

const vswrFigure = (vswr: number) => (Number.isNaN(vswr) ? 'none: |Γ| > 1' : significant(vswr));

interface Props {
  readonly question: LadderQuestion;
  readonly findings: Findings;
  readonly isStopped: boolean;
}

export function LadderList({ question: { aim, bands }, findings, isStopped }: Props) {
  const design = useStore((state) => state.design);
  const { bare, rows } = findings;
  const [place, setPlace] = useState(0);
  const proposals = useMemo(
    () => rows.map(({ parts }) => proposalOf(design, parts, nodeOf(design, aim))),
    [rows, design, aim],
  );
  usePreview(proposals[place]);

  const isActive = isAmplifier(judgedDesign(design, aim, []));
  const without = lossFact(bare.lossDb, isActive);
  const summary = `Without a network, the ${without.term.toLowerCase()} is ${without.value} and the worst VSWR ${vswrFigure(bare.vswr)}.`;
  return (
    <>
      <p className={rows.length > 0 ? 'muted' : 'card-warning'} role="status">
        {isStopped && 'Stopped early, so there may be better ones. '}
        {rows.length > 0
          ? summary
          : `No network helps: none gains more than its parts lose. ${summary}`}
        {takesNoPower(design.load) &&
          ' The load takes no power, so the parts behind count as the load.'}
      </p>
      <ul className="element-list" aria-label="Networks">
        {rows.map((row, k) => {
          const { parts, lossDb, vswr, noiseDb, curve, isBestOfSize } = row;
          const least = Math.min(isActive ? lossDb - 1 : 0, ...curve.filter(Number.isFinite));
          const [low, high] = nice(least, lossDb + Math.max(0.1, 0.6 * (lossDb - least)), 4);
          return (
            <SolutionCard
              key={k}
              heading={isBestOfSize ? `The best with ${counted(parts.length, 'part')}` : undefined}
              drawn={parts}
              proposal={proposals[k]!}
              isShown={k === place}
              show={() => setPlace(k)}
              facts={[
                ...partFacts(parts),
                ...(noiseDb === undefined
                  ? []
                  : [{ term: 'Worst noise figure', value: decibels(noiseDb, 3) }]),
                lossFact(lossDb, isActive),
                { term: 'Worst VSWR', value: vswrFigure(vswr) },
                {
                  term: `With parts ±${100 * TRIED_TOLERANCE}% off`,
                  value: `up to ${decibels(row.sensitivityDb)} worse`,
                },
              ]}
            >
              <LossSketch {...{ curve, findings, low, high }} bands={bands.map(spanOf)} />
            </SolutionCard>
          );
        })}
      </ul>
    </>
  );
}
