import { toDecibels } from '../../../math/decibels';
import { spanOf } from '../../data/data-file';
import { filesInUse, sharedSpan } from '../../data/measured';
import type { Design, Element } from '../../circuit/design';
import { frequenciesOf } from '../../sweep/grid';
import { QUANTITIES, seriesOf } from '../../sweep/quantities';
import type { Series } from '../../sweep/series';
import { createSweeper } from '../../sweep/sweeper';
import type { Aim } from '../aim';
import { createGainMeter } from '../gains';
import { joined, worstOf, type Goal } from '../goal';
import { judgedDesign } from '../node';
import { countBehind, type LadderProblem } from './problem';
import { partsOf } from './response';
import { ranked } from './search';
import { sensitivityDb, type Ladder } from './tune';

/** The worst over the bands, by the ordinary analysis. */
export interface Figures {
  readonly lossDb: number;
  /** NaN where the input is active. */
  readonly vswr: number;
  readonly noiseDb?: number;
  /** The loss in dB at the plot's frequencies. */
  readonly curve: readonly number[];
}

export interface LadderRow extends Figures {
  readonly parts: readonly Element[];
  readonly sensitivityDb: number;
  readonly isBestOfSize: boolean;
}

export interface Findings {
  /** Without a network. */
  readonly bare: Figures;
  readonly rows: readonly LadderRow[];
  /** For each band, the frequencies of its plot, which reaches a little beyond it. */
  readonly plotted: readonly (readonly number[])[];
}

export const TRIED_TOLERANCE = 0.05;
const FIRST_ROWS = 6;
const PLOT_POINTS = 72;

/** Of a band's width, on each side. */
const PLOT_MARGIN = 0.25;

function plottedAbout(design: Design, bands: Goal['bands']) {
  const data = sharedSpan(filesInUse(design));
  return bands.map((band) => {
    const { start, stop } = spanOf(band);
    const room = Math.max(PLOT_MARGIN * (stop - start), start / 500);
    const points = Math.max(13, Math.round(PLOT_POINTS / bands.length));
    return [
      ...frequenciesOf({
        start: Math.max(start / 2, start - room, data.start),
        stop: Math.min(stop + room, data.stop),
        points,
        isLog: false,
      }),
    ];
  });
}

/** Two circuits that are the same to the outside, as by a Norton transformation. */
const areTwins = (a: LadderRow, b: LadderRow) =>
  a.parts.length === b.parts.length &&
  a.curve.every(
    (db, k) =>
      Math.abs(db - b.curve[k]!) <=
      0.01 * Math.abs(db - Math.min(...a.curve)) + 2e-4 * (1 + 5 * Math.abs(db)),
  );

/** The list: the first few, and the best of each size. It is empty if nothing helps. */
export function findingsOf(
  design: Design,
  aim: Aim,
  bands: Goal['bands'],
  problem: LadderProblem,
  ladders: readonly Ladder[],
): Findings {
  const frequencies = joined(bands);
  const plotted = plottedAbout(design, bands);
  const sweep = createSweeper();
  const gains = createGainMeter();
  const plotGains = createGainMeter();
  const along = Float64Array.from(plotted.flat());
  const worst = (series: Series) => worstOf(series, frequencies.length).value;

  const figuresOf = (parts: readonly Element[]): Figures => {
    const judged = judgedDesign(design, aim, parts);
    const behind = countBehind(design, aim);
    const inBands = gains(judged, frequencies, behind);
    const inPlot = plotGains(judged, along, behind);
    const swept = sweep(judged, frequencies);
    return {
      lossDb: worst((point) => -toDecibels(inBands(point))),
      vswr: worst(seriesOf(QUANTITIES.vswr, swept)),
      noiseDb: aim.aim === 'noise' ? worst(seriesOf(QUANTITIES.noiseFigureDb, swept)) : undefined,
      curve: Array.from(along, (_, point) => -toDecibels(inPlot(point))),
    };
  };

  const rows: LadderRow[] = [];
  for (const ladder of ranked(ladders)) {
    const { shape, optima } = ladder;
    if (shape.length === 0) break;
    const isBestOfSize = rows.every(({ parts }) => parts.length !== shape.length);
    if (!isBestOfSize && rows.length >= FIRST_ROWS) continue;
    const parts = partsOf(shape, optima[0]!, problem);
    const row = {
      ...figuresOf(parts),
      parts,
      isBestOfSize,
      sensitivityDb: sensitivityDb(ladder, problem, TRIED_TOLERANCE),
    };
    if (!rows.some((other) => areTwins(row, other))) rows.push(row);
  }
  return { bare: figuresOf([]), rows, plotted };
}
