import { least } from 'd3-array';
import { randomLcg } from 'd3-random';
import { complex } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import { analyse, type Analysis } from '../../network/analysis/analysis';
import { isStable, stabilityOf } from '../../network/analysis/gain';
import type { Design } from '../../network/circuit/design';
import { kindOf } from '../../network/circuit/element';
import { sliderKeysOf } from '../../network/circuit/sliders';
import { cleanOhms } from '../../network/circuit/source';
import { distinctInUse } from '../../network/circuit/tree';
import { accessTo, type Access } from '../../network/circuit/variation';
import { recognisedMatch } from '../../network/matching/recognise';
import { writeDesign } from '../../link/design-keys';

// Other problems of the same kind, for a worksheet. The same design always gives the same ones.

export const MAX_VARIANTS = 12;

const MOST_TRIES = 400;

const ROUND = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

/** A round number within about a factor of two, with the same sign. */
function roundNear(value: number, random: () => number, spread = 2) {
  const size = Math.abs(value) * spread ** (2 * random() - 1);
  const decade = 10 ** Math.floor(Math.log10(size));
  const digits = least(ROUND, (one) => Math.abs(Math.log((one * decade) / size)))!;
  return size > 0 && size < Infinity ? roundToDigits(Math.sign(value) * digits * decade, 2) : value;
}

/** An angle moves by whole fives, and an S-parameter's size by little. */
function otherValue({ value, unit }: Access, key: string, random: () => number) {
  if (unit === '°')
    return (
      5 *
      Math.round((key === 'deg' ? value * (0.6 + 0.8 * random()) : value + 40 * random() - 20) / 5)
    );
  return key.endsWith('.mag')
    ? roundToDigits(value * (0.85 + 0.25 * random()), 2)
    : roundNear(value, random);
}

/** The parts of a match keep their values here, since those are the answer. */
function withOtherNumbers(analysis: Analysis, solved: number, random: () => number): Design {
  const { design, load } = analysis;
  const ohms = cleanOhms(load, design.z0);
  // Some methods can match only one resistance.
  const other =
    ohms &&
    complex(
      random() < 0.2 ? roundToDigits(ohms.re, 4) : roundNear(ohms.re, random),
      roundNear(ohms.im, random),
    );
  const given = distinctInUse(design.elements).filter(({ top }) => top >= solved);
  return given.reduce(
    (own, { element }) =>
      sliderKeysOf(element).reduce((last, key) => {
        const access = accessTo(last, { id: element.id, key });
        const isSize =
          kindOf(element).sizes?.includes(key) ||
          /^(s\d\d|z)\./.test(key) ||
          /^[rl][12]$/.test(key);
        return access && isSize && key !== 'turns'
          ? access.set(otherValue(access, key, random))
          : last;
      }, own),
    { ...design, load: other ?? 'open' } as Design,
  );
}

/** What must stay the same for a variant to take the same steps. */
const kindOfProblem = ({ port, character, geometry }: Analysis) =>
  [geometry.class, character.passive, isStable(stabilityOf(port))].join();

/** The design first, and then up to so many less one. A match is solved again by the same method. */
export function variantsOf(analysis: Analysis, count: number, asMatch: boolean): Analysis[] {
  const random = randomLcg(1956);
  const match = asMatch ? recognisedMatch(analysis) : null;
  const solved = match ? match.parts[0]!.index + 1 : 0;
  const numbersOf = ({ design }: Analysis) =>
    writeDesign({ ...design, elements: design.elements.slice(solved) }).join();
  const found = new Map([[numbersOf(analysis), analysis]]);
  for (let tries = 0; found.size < count && tries < MOST_TRIES; tries++) {
    const other = analyse(withOtherNumbers(analysis, solved, random));
    const variant = match ? recognisedMatch(other, Infinity)?.solutions[0] : other;
    const again = match && variant && recognisedMatch(variant);
    const isAlike = match
      ? again && again.method === match.method && again.parts.length === match.parts.length
      : kindOfProblem(other) === kindOfProblem(analysis);
    if (isAlike && !found.has(numbersOf(variant!))) found.set(numbersOf(variant!), variant!);
  }
  return [...found.values()];
}
