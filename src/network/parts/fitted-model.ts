import { max, range } from 'd3-array';
import { abs, add, complex, div, ONE, sub, TWO_PI, type Complex } from '../../math/complex';
import { leastSquares } from '../../math/least-squares';
import { clamp, roundToDigits } from '../../math/rounding';
import { spanOf, type DataFile, type Span } from '../data/data-file';
import { measuredPartAt, type PartKind } from '../data/measured-part';

/**
 * A coil has the admittance 1/(loss + jω·main) + jω·stray + strayLoss: henries with ohms in series, and farads and
 * siemens across both. A capacitor is its dual, and has that impedance.
 */
export interface FittedModel {
  readonly main: number;
  readonly loss: number;
  readonly stray: number;
  readonly strayLoss: number;
  /** Where it was fitted, and its greatest error there as a share of the impedance. */
  readonly span: Span;
  readonly error: number;
}

const POINTS = 41;

/** A measured part, `size` times as large, as four parts that SPICE has. */
export function fittedModel(
  data: DataFile,
  kind: PartKind,
  size: number,
  wanted: Span,
): FittedModel {
  const known = spanOf(data.frequencies);
  const start = clamp(wanted.start, known.start, known.stop);
  const stop = clamp(wanted.stop, known.start, known.stop);
  const points = range(POINTS).map((k) => {
    const frequency = start * (stop / start) ** (k / (POINTS - 1));
    const { v, i } = measuredPartAt(data, kind, frequency, size);
    return { omega: TWO_PI * frequency, measured: kind === 'l' ? div(i, v) : div(v, i) };
  });
  const lowest = measuredPartAt(data, kind, known.start, size);
  const typical =
    abs(kind === 'l' ? div(lowest.v, lowest.i) : div(lowest.i, lowest.v)) / (TWO_PI * known.start);
  const middle = TWO_PI * Math.sqrt(start * stop);
  const units = [typical, middle * typical, 1 / (middle ** 2 * typical), 1 / (middle * typical)];
  const inUnits = (values: readonly number[]) => values.map((value, k) => value * units[k]!);
  const modelAt = ([main, loss, stray, strayLoss]: readonly number[], omega: number): Complex =>
    add(div(ONE, complex(loss!, omega * main!)), complex(strayLoss!, omega * stray!));
  const errorsOf = (values: readonly number[]) =>
    points.map(({ omega, measured }) => sub(div(modelAt(values, omega), measured), ONE));
  const { values } = leastSquares(
    (trial) => errorsOf(inUnits(trial)).flatMap(({ re, im }) => [re, im]),
    [1, 0.01, 0.001, 0.001],
    200,
  );
  const found = inUnits(values).map((value) => roundToDigits(value, 6));
  const [main, loss, stray, strayLoss] = found as [number, number, number, number];
  return { main, loss, stray, strayLoss, span: { start, stop }, error: max(errorsOf(found), abs)! };
}
