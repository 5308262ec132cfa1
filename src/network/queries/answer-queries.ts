import { rememberEach } from '../../math/remember';
import type { Design, Element, MeasuredLoad } from '../circuit/design';
import { partOf } from '../circuit/element';
import { sectionCount } from '../circuit/fold';
import { ownSource, presentSource } from '../circuit/source';
import { diagnose, type Diagnosis } from '../fitting/diagnosis';
import { remedyFor, type Remedy } from '../fitting/remedy';
import type { Others } from '../fitting/suspects';
import { FEWEST_POINTS, targetOf } from '../fitting/target';
import { bandsOrFrequency } from '../sweep/points';
import { suitedLengths, tunedIn, type BandRow } from '../matching/tuner-bands';
import { coverageOf, type Coverage } from '../tuner/coverage';
import { isAdjustable, sidesOfRelay, tunerOf, type Tuner } from '../tuner/tuner';
import type { Query } from './query';

/** The chain without the present setting of its tuner, so that those sliders set off no work. */
const apartFromSetting = rememberEach((elements: readonly Element[]) =>
  JSON.stringify(
    elements.map((element) =>
      isAdjustable(element)
        ? { ...element, values: { ...element.values, [partOf(element)!]: 0 } }
        : element,
    ),
    (key, value: { id?: string }) => (key === 'data' || key === 'file' ? value.id : value),
  ),
);

const tunerKey = (design: Design) => [
  design.z0,
  apartFromSetting(design.elements),
  sectionCount(design),
];

/** Enough to send each of these to the worker. */
const milliseconds = () => 500;

const createCoverageQuery = (
  name: string,
  size?: number,
): Query<Coverage | null, { vswr: number; by: 'loss' | 'volts'; levels: readonly number[] }> => ({
  name,
  key: (design, { vswr, by, levels }) => [
    `${by} ${levels.join()}`,
    ...tunerKey(design),
    JSON.stringify(presentSource(design)),
    design.frequency,
    vswr,
  ],
  milliseconds,
  run(design, { vswr, by, levels }) {
    const sides = sidesOfRelay(design).map(tunerOf);
    return sides.every((side): side is Tuner => typeof side !== 'string')
      ? coverageOf(sides, vswr, by, levels, size)
      : null;
  },
});

/** With the same edge and a coarser shade, in a sixth of the time. */
export const roughCoverageQuery = createCoverageQuery('rough coverage', 34);
export const coverageQuery = createCoverageQuery('coverage');

const bandsIn = ({ bands, frequency }: Design) => bandsOrFrequency(bands, frequency);

const bandsKey = (design: Design) => [
  JSON.stringify(bandsIn(design)),
  ...tunerKey(design),
  ownSource(design),
  design.load,
  design.power,
  design.duty,
  design.vswrLimit,
];

export const settingsQuery: Query<BandRow[]> = {
  name: 'tuner’s settings',
  key: bandsKey,
  milliseconds,
  run: (design) => bandsIn(design).map((band) => tunedIn(design, band)),
};

export const feederQuery: Query<ReturnType<typeof suitedLengths>> = {
  name: 'feeder’s lengths',
  key: bandsKey,
  milliseconds,
  run: (design) => suitedLengths(design, bandsIn(design)),
};

/** Null where the measurement and the design's own data share too few points. */
export const boardQuery: Query<
  (Diagnosis & { remedy: Remedy }) | null,
  { measured: MeasuredLoad; others: Others }
> = {
  name: 'board',
  key: (design, { measured, others }) => [design, measured, others],
  milliseconds,
  run(design, { measured, others }) {
    const target = targetOf(measured, design);
    if (target.frequencies.length < FEWEST_POINTS) return null;
    const diagnosis = diagnose(design, target, others);
    return { ...diagnosis, remedy: remedyFor(design, diagnosis.explanations[0]!.fault) };
  },
};
