import { shareOf, type LineAtFrequency } from '../lines/line';
import { sectionMap } from '../lines/section';
import type { Path } from './kind';

/** Of a turn: the stretch at each end of a spiral that is drawn in full strength. */
const END_TURN = 0.4;
/** More turns than this between the ends would be a blot. */
const MOST_TURNS = 5;

export function linePath(stretch: LineAtFrequency, z0: number): Omit<Path, 'style'> {
  const { ohms, nepers, degrees } = stretch;
  // Without loss the arcs are exact, however long they are.
  const step = nepers === 0 ? 60 : 3;
  const run = (from: number, to: number) => {
    const steps = Math.ceil(((to - from) * (degrees + 100 * Math.min(nepers, 20))) / step) || 1;
    return Array.from({ length: steps + 1 }, (_, k) => {
      const t = from + ((to - from) * k) / steps;
      return sectionMap(shareOf(stretch, t), z0);
    });
  };
  const turns = degrees / 180;
  if (turns <= 1) return { runs: [run(0, 1)] };
  const turn = 1 / turns;
  if (nepers === 0)
    return { runs: [run(0, (turns % 1) * turn)], winding: { turns, runs: [run(0, turn)] } };
  // The turns that are kept stand at even steps of the reflection's size.
  const shrinking = -Math.expm1(-2 * nepers);
  const count = Math.ceil(MOST_TURNS * shrinking);
  const end = END_TURN * turn;
  const between =
    turns < count + 3
      ? [run(end, 1 - end)]
      : Array.from({ length: count }, (_, k) => {
          // Each is closed, since single turns of the spiral would look like a broken line.
          const own = -Math.log1p((-shrinking * (k + 0.5)) / count) / 2;
          return [0, 60, 120, 180].map((angle) =>
            sectionMap({ ohms, nepers: own, degrees: angle }, z0),
          );
        });
  return { runs: [run(0, end), run(1 - end, 1)], winding: { turns, runs: between } };
}
