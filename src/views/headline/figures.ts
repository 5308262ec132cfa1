import { isStable } from '../../network/analysis/gain';
import { isAmplifier } from '../../network/amplifier/active';
import type { Design } from '../../network/circuit/design';
import { filesOutOfRange } from '../../network/circuit/measured';
import { takesNoPower } from '../../network/problem/judged';
import type { OverBands } from '../../network/queries/band-queries';
import { restsOnPlaceholders } from '../../network/problem/placeholders';
import { QUANTITIES, seriesOf, valueAt, type Quantity } from '../../network/sweep/quantities';
import { sweptAt, type Swept } from '../../network/sweep/sweeper';
import { decibels, fixed, shortQuantity, significant } from '../../text/display';
import { stateName } from '../../text/goal-text';
import { useSettled } from '../../state/derived';

export type Purpose = 'load' | 'amplifier';

export interface Figure {
  readonly label: string;
  /** For a narrow column. */
  readonly short: string;
  /** At the design's frequency; null where it is the worst VSWR of the bands. */
  readonly quantity: Quantity | null;
  readonly text: (value: number) => string;
  /** The small line under it. */
  readonly note: (design: Design, bands: OverBands | null) => string;
}

const vswrText = (vswr: number) => (vswr < 100 ? fixed(vswr, 2) : significant(vswr, 3));

/** The line under the figures says which part. */
const where = ({ isCut }: OverBands) => (isCut ? 'in part' : 'in band');

function inBand(sign: string, bands: OverBands | null, name: keyof OverBands['worst']) {
  const worst = bands?.worst[name];
  return worst && `${sign} ${decibels(worst.value)} ${where(bands)}`;
}

function stabilityNote(design: Design, bands: OverBands | null) {
  const mu = bands?.worst.mu?.value ?? valueAt(QUANTITIES.mu, design, design.frequency);
  return `${isStable({ mu, muSource: null }) ? 'stable' : 'may oscillate'} ${bands?.worst.mu ? where(bands) : 'here'}`;
}

/** The three numbers that say how good a design is. */
export const FIGURES: Record<Purpose, readonly Figure[]> = {
  load: [
    {
      label: 'VSWR',
      short: 'VSWR',
      quantity: QUANTITIES.vswr,
      text: vswrText,
      note: ({ frequency }) => `at ${shortQuantity(frequency, 'Hz')}`,
    },
    {
      label: 'Worst in the band',
      short: 'Worst',
      quantity: null,
      text: vswrText,
      note: (design, bands) =>
        !bands
          ? design.bands.length > 0
            ? ''
            : 'no band yet'
          : !bands.worst.vswr
            ? 'no data in the band'
            : bands.isCut
              ? 'where there is data'
              : design.states.length > 0
                ? stateName(design, bands.worst.vswr.state)
                : `at ${shortQuantity(bands.worst.vswr.frequency, 'Hz', 5)}`,
    },
    {
      label: 'Total loss',
      short: 'Loss',
      quantity: QUANTITIES.lossDb,
      text: decibels,
      note: ({ load }, bands) =>
        takesNoPower(load)
          ? 'the load takes none'
          : (inBand('≤', bands, 'loss') ?? 'with the mismatch'),
    },
  ],
  amplifier: [
    {
      label: 'Gain',
      short: 'Gain',
      quantity: QUANTITIES.gainDb,
      text: decibels,
      note: ({ frequency }, bands) =>
        inBand('≥', bands, 'gain') ?? `at ${shortQuantity(frequency, 'Hz')}`,
    },
    {
      label: 'Noise figure',
      short: 'Noise',
      quantity: QUANTITIES.noiseFigureDb,
      text: decibels,
      note(design, bands) {
        const least = valueAt(QUANTITIES.leastNoiseFigureDb, design, design.frequency);
        return Number.isNaN(least)
          ? 'no noise data here'
          : (inBand('≤', bands, 'nf') ?? `at best ${decibels(least)}`);
      },
    },
    {
      label: 'Stability K',
      short: 'K',
      quantity: QUANTITIES.k,
      text: (k) => (Math.abs(k) < 100 ? fixed(k, 2) : significant(k, 3)),
      note: stabilityNote,
    },
  ],
};

/** Why a figure at the design's frequency is not known, in short; null if it is. */
export function whyUnknown({ quantity }: Figure, design: Design) {
  if (quantity && filesOutOfRange(design).length > 0) return 'no data here';
  return restsOnPlaceholders(design, quantity ?? QUANTITIES.vswr) ? 'not measured' : null;
}

/** A figure and the line under it, for the design that it is of. */
export function figureOf(figure: Figure, design: Design, bands: OverBands | null) {
  const unknown = whyUnknown(figure, design);
  return {
    value: figureText(figure, unknown ? null : sweptAt(design, design.frequency), bands),
    note: unknown ?? figure.note(design, bands),
  };
}

/** `swept` is the design at one frequency, or null where it has no data. */
export function figureText(
  { quantity, text }: Figure,
  swept: Swept | null,
  bands: OverBands | null,
) {
  return text((quantity ? swept && seriesOf(quantity, swept)(0) : bands?.worst.vswr?.value) ?? NaN);
}

export const purposeOf = (design: Design): Purpose => (isAmplifier(design) ? 'amplifier' : 'load');

export const usePurpose = () => useSettled(({ design }) => purposeOf(design));
