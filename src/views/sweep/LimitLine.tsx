import type { Plot } from '../../link/view';
import { returnLossOf, shareAtVswr, vswrOf } from '../../network/analysis/mismatch';
import type { Goal } from '../../network/circuit/job';
import { goalText } from '../../text/goal-text';
import { cssColour } from '../../ui/colours';
import { heightScale, type Row } from '../../ui/plot/row';
import type { Layout } from './layout';

/** From a goal's limit to a plot's value and back. Where `sign` is −1, one falls as the other rises. */
interface Conversion {
  readonly sign: 1 | -1;
  readonly toPlot: (limit: number) => number;
  readonly toLimit: (value: number) => number;
}

const SAME: Conversion = { sign: 1, toPlot: Number, toLimit: Number };
const NEGATED: Conversion = {
  sign: -1,
  toPlot: (limit) => 0 - limit,
  toLimit: (value) => 0 - value,
};

/** The goals that each plot can show. */
export const LIMITS: Partial<Record<Plot, Partial<Record<Goal['quantity'], Conversion>>>> = {
  vswr: { vswr: SAME },
  'return-loss': {
    vswr: {
      sign: -1,
      toPlot: (vswr) => returnLossOf(shareAtVswr(vswr)),
      toLimit: (db) => vswrOf(10 ** (-Math.max(db, 0.01) / 10)),
    },
  },
  loss: { loss: SAME, gain: NEGATED },
  gain: { gain: SAME, loss: NEGATED },
  'noise-figure': { nf: SAME },
  mu: { mu: SAME },
  s22: { s22: SAME },
};

/** A goal at one frequency must still be seen, and grabbed. */
const LEAST_PIXELS = 12;

/** Those that are on show. `sign` is 1 where the plot's higher values are forbidden. */
export const limitsIn = (plot: Plot, goals: readonly Goal[], { x, left, right, span }: Layout) =>
  goals.flatMap((goal, index) => {
    const conversion = LIMITS[plot]?.[goal.quantity];
    if (!conversion || goal.stop < span.start || goal.start > span.stop) return [];
    const from = x(Math.max(goal.start, span.start));
    const to = x(Math.min(goal.stop, span.stop));
    const room = Math.max(0, LEAST_PIXELS - (to - from)) / 2;
    return {
      plot,
      index,
      goal,
      from: Math.max(left, from - room),
      to: Math.min(right, to + room),
      value: conversion.toPlot(goal.limit),
      sign: conversion.sign * (goal.sense === 'max' ? 1 : -1),
    };
  });

type Props = ReturnType<typeof limitsIn>[number] & { row: Row; low: number; high: number };

/** Hatched on the side where the curve must not be. */
export function LimitLine({ plot, index, goal, from, to, value, sign, row, low, high }: Props) {
  const y = heightScale(row, low, high)(value);
  if (!(y >= row.top - 1 && y <= row.bottom + 1)) return null;
  const side = (high > low ? -4 : 4) * sign;
  const hatches = Array.from(
    { length: Math.floor((to - from) / 4) },
    (_, k) => `M${from + 4 * k} ${y}l3 ${side}`,
  );
  return (
    <g
      className="limit-line"
      data-goal={[index, plot, row.top, row.bottom, low, high, from, to].join()}
    >
      <title>{`${goalText(goal)}. Drag it, or an end of it.`}</title>
      <path d={hatches.join('')} stroke={cssColour('danger')} strokeOpacity={0.6} />
      <path
        data-mark={`goal-${index + 1}`}
        d={`M${from} ${y}H${to}`}
        stroke={cssColour('danger')}
        strokeWidth={2}
      />
      <path
        d={`M${from} ${y}H${to}`}
        stroke="transparent"
        strokeWidth={12}
        strokeLinecap="square"
      />
    </g>
  );
}
