import { complex, div, scale, type Complex } from '../../math/complex';
import { fromPlane, type Point } from '../../math/point';
import { rememberEach } from '../../math/remember';
import { bracket, type Measurement } from './data-file';
import { portPair } from './port-pair';
import { mixed } from './turning';

// A coil's f·Y, and a capacitor's f·Z, are nearly straight against f², through the resonance too.
// So that is what is interpolated, and a few dozen points hold a maker's hundreds.

export type PartKind = 'l' | 'c';

export const straightened = ({ v, i }: Point, kind: PartKind, frequency: number) =>
  scale(kind === 'l' ? div(i, v) : div(v, i), frequency);

/** The inverse, with the part so many times as large. */
export const fromStraight = (
  straight: Complex,
  kind: PartKind,
  frequency: number,
  size = 1,
): Point =>
  kind === 'l'
    ? { v: complex(frequency * size), i: straight }
    : { v: straight, i: complex(frequency * size) };

const tableOf = rememberEach((data: Measurement, kind: PartKind) => {
  const { s, ohms, frequencies } = portPair(data, 0, null);
  return {
    squares: frequencies.map((f) => f * f),
    values: Array.from(frequencies, (f, point) => {
      const { v, i } = fromPlane('gamma', complex(s[8 * point]!, s[8 * point + 1]!));
      return straightened({ v: scale(v, ohms), i }, kind, f || 1);
    }),
  };
});

/** In ohms. Past an end of its data, it keeps the value and the Q that it has there. */
export function measuredPartAt(
  data: Measurement,
  kind: PartKind,
  frequency: number,
  size: number,
): Point {
  const { squares, values } = tableOf(data, kind);
  const { below, above, share } = bracket(squares, frequency ** 2);
  return fromStraight(mixed(values[below]!, values[above]!, share), kind, frequency, size);
}
