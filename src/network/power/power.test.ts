import { reasonText } from '../../text/reasons';
import { EXPORT_QUERIES } from '../../files/writers/export-queries';
import { partsList } from '../../files/writers/parts-list';
import { combine, cross, length } from '../../math/vector';
import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { complex, ONE, polarDegrees } from '../../math/complex';
import { apply } from '../../math/mobius';
import { fromPlane, fromSphere, toPlane } from '../../math/point';
import { anyDesign, between, TYPED_KINDS } from '../../testing/arbitraries';
import { analysisOf, designOf, expectClose, resultsFor } from '../../testing/helpers';
import { analyse } from '../analysis/analysis';
import { ohmsOf } from '../circuit/design';
import {
  powerSeriesQuery,
  stressQuery,
  worstInBandsQuery,
  worstStressQuery,
} from '../queries/power-queries';
import { levelsOf, loadsWithin } from '../load-map/load-map';
import { gridOf } from '../sweep/grid';
import { distanceTo, placeAtDistance, pointAlong } from './along';
import { MEASURES } from './crossing';
import { flowOf, readingAt } from './flow';
import { slotOf, WHOLE } from './meter';
import { profileOf } from './profile';
import { safePower } from './stress';
import { stressQuantity } from './stress-map';
import { worstStresses } from './worst-stress';
const PASSIVE = [
  'series-l',
  'shunt-l',
  'series-c',
  'shunt-c',
  'line',
  'series-stub',
  'shunt-stub',
  'transformer',
  'coupled',
  'attenuator',
];
const anyOhms = fc.record({ re: between(1, 200), im: between(-200, 200) });

const driven = (options = {}) =>
  fc
    .tuple(
      anyDesign({ kinds: PASSIVE, ...options }),
      anyOhms,
      anyOhms,
      fc.integer({ min: 1, max: 3 }),
    )
    .map(([design, source, load, repeat]) => ({ ...design, source, load, repeat, power: 10 }));

test('what is reflected, turned to heat and delivered is what was available', () => {
  const kinds = TYPED_KINDS;
  fc.assert(
    fc.property(driven({ kinds }), (design) => {
      const { reflected, parts, load } = flowOf(design);
      const all = [reflected, load.watts, ...parts.map(({ watts }) => watts)];
      expect(Math.abs(sum(all) - 10)).toBeLessThan(1e-8 * sum(all, Math.abs));
    }),
  );
});

test('a passive part’s heat is never negative, even at the limits', () => {
  fc.assert(
    fc.property(
      fc.oneof(driven(), driven({ extreme: true, kinds: PASSIVE.slice(0, 7) })),
      (design) => {
        const flow = flowOf(design);
        for (const { watts, volts, amps } of flow.parts)
          expect(Math.min(watts, volts, amps)).toBeGreaterThanOrEqual(0);
      },
    ),
  );
});

test('a line’s greatest volts and amps are those of the same line in 400 pieces', () => {
  fc.assert(
    fc.property(between(0.1, 40), between(0, 3), anyOhms, (len, k1, load) => {
      const keys = `medium=cable,z0=75,vf=0.66,k0=${k1},k1=${k1},k2=0.01`;
      const whole = flowOf({ ...designOf(`#f=9M&e=line:len=${len},${keys}`), load }).parts[0];
      // A short in series tells the current, and an open in shunt the voltage.
      const pieces = flowOf({
        ...designOf(`#f=9M&e=line:len=${len / 400},${keys}&e=series-r:r=0&e=shunt-r:r=inf`),
        load,
        repeat: 400,
      }).parts;
      expect(whole.watts).toBeCloseTo(pieces[0].watts, 9);
      for (const [measure, probe] of [
        ['amps', 1],
        ['volts', 2],
      ]) {
        expect(whole[measure] / pieces[0][measure]).toBeCloseTo(1, 6);
        expect(whole[measure] / pieces[probe][measure]).toBeGreaterThan(1 - 1e-9);
      }
    }),
    { numRuns: 60 },
  );
});

test('behind a break there is nothing, and the break takes it all', () => {
  const { parts, reflected, load } = flowOf(
    designOf('#power=2&load=open&e=series-r:r=inf&e=series-c:c=0&e=shunt-r:r=50'),
  );
  expectClose([reflected, load.volts, parts[2].volts], [2, 0, 0]);
  expectClose(parts[0], { watts: 0, volts: 20, amps: 0 });
  // A quarter-wave open stub is a short: it carries twice the matched current, and its end has twice the voltage.
  expectClose(flowOf(designOf('#power=2&e=shunt-stub:deg=90,end=open')).parts, [
    { watts: 0, volts: 20, amps: 0.4 },
  ]);
});

test('where power has no meaning, it says so', () => {
  expect(reasonText(flowOf(designOf('#power=1&source=-20')))).toMatch(/no available power/);
  expect(reasonText(flowOf(designOf('#power=1&source=30j')))).toMatch(/no available power/);
  expect(reasonText(flowOf(designOf('#power=1&load=-50')))).toMatch(/oscillates/);
  expect(resultsFor('#power=1&source=-20').power).toBeNull();
  expect(resultsFor('#load=20').power).toBeNull();
  expectClose(resultsFor('#power=1&e=s:s11=0,s21=0.5,s12=0.5,s22=0').power.elements, [
    { watts: 0.75, volts: null, amps: null },
  ]);
});

test('a sweep of any length reads what one frequency does', () => {
  const design = designOf(
    '#power=1&source=30+9j&sweep=1M:30M:5001&load=9-80j&e=shunt-c:c=99p,q=50&e=line:len=9,loss=0.1,at=9M',
  );
  const places = [WHOLE.delivered, slotOf(0, 'heat'), slotOf(1, 'volts')];
  const series = powerSeriesQuery.run(design, places.join());
  for (const point of [0, 2047, 2048, 5000]) {
    const { load, parts } = flowOf({ ...design, frequency: gridOf(design).frequencies[point] });
    expectClose(
      series.map((values) => values[point]),
      [load.watts, parts[0].watts, parts[1].volts ** 2],
    );
  }
});

describe('ratings', () => {
  // A series circuit of 2 Ω in all, resonant between two of the band's points, with X = 10 kΩ.
  const resonance = 1.0037e6;
  const l = 1e4 / (2 * Math.PI * resonance);
  const c = 1 / (2 * Math.PI * resonance * 1e4);
  const design = designOf(
    `#f=2M&source=1&load=1&e=series-l:l=${l}&e=series-c:c=${c},vmax=20k,imax=9`,
  );

  test('the band’s worst is found, however sharp it is', () => {
    const [, stress] = stressQuery.run(design, [{ start: 0.5e6, stop: 1.5e6 }]);
    expect(stress.volts.frequency / resonance).toBeCloseTo(1, 5);
    // One watt drives 1 A, and so 14.1 kV at the peak.
    expectClose(safePower(design.elements[1], stress), { measure: 'volts', watts: 2 }, 1e-3);
    expect(safePower(design.elements[0], stress)).toBeNull();
  });

  test('without a band they are judged at the frequency', () => {
    expect(stressQuery.run(design, [])[1].amps.frequency).toBe(2e6);
  });
});

test('the worst stress within a VSWR is reached by its load, and passed by no other', () => {
  fc.assert(
    fc.property(driven({ maxLength: 3 }), between(1.1, 10), (design, vswr) => {
      const cap = loadsWithin(ONE, vswr);
      const readingFor = (load) =>
        readingAt({ ...design, load: ohmsOf(load, design.z0) }).reading.slice();
      const others = range(48).map((k) =>
        readingFor(apply(cap, fromPlane('z', polarDegrees(k % 4 ? 1 : 0.5, 7.5 * k)))),
      );
      worstStresses(analyse(design), cap).forEach((stress, index) => {
        for (const measure of MEASURES) {
          const { reading, load } = stress[measure];
          const place = slotOf(index, measure);
          const slack = 2e-4 * reading + 2e-9;
          expect(Math.abs(readingFor(load)[place] - reading)).toBeLessThan(slack);
          expect(Math.max(...others.map((other) => other[place]))).toBeLessThan(reading + slack);
        }
      });
    }),
    { numRuns: 120 },
  );
});

test('within 3:1, a matched line’s worst voltage and current are 1.5 times the matched ones', () => {
  const { elements } = resultsFor('#power=50&within=3&e=line:deg=20').anyLoad;
  expectClose(elements, [{ watts: 0, volts: 75, amps: 1.5 }]);
});

test('the parts list and the sweep’s table carry the stresses', () => {
  const design = designOf('#f=1M&power=100&sweep=1M:2M:3&load=25&e=series-r:r=25,pmax=10,vmax=100');
  expect(partsList(design).split('\n')[1]).toMatch(
    /50.0 V\t1.41 A\t50.0 W\t100 V peak, 10.0 W of heat\t20 W, exceeded$/,
  );
  const [headings, first] = EXPORT_QUERIES.csv.run(design).split('\r\n');
  expect(headings).toMatch(/Reflected \(W\),Delivered \(W\),Part 1 heat/);
  expectClose(first.split(',').slice(-5).map(Number), [0, 50, 50, 25 * Math.SQRT2, Math.SQRT2]);
});

describe('along the line', () => {
  // Γ = 0.5, so 50 V forward gives crests of 75 V and troughs of 25 V, the first crest at the load.
  const analysis = analysisOf('#f=299792458&power=50&load=150&e=line:len=0.9');
  const profile = profileOf(analysis);

  test('the crests and troughs are a quarter wave apart', () => {
    const turns = profile
      .lineAfter(0)
      .turns.volts.map(({ place, value }) => [distanceTo(analysis, place), value]);
    expectClose(turns, [
      [0.9, 75],
      [0.65, 25],
      [0.4, 75],
      [0.15, 25],
    ]);
  });

  test('a trough has Z₀ over the VSWR, here and on the chart', () => {
    const place = placeAtDistance(analysis, 0.65);
    expectClose(profile.at(place), { r: 50 / 3, x: 0, amps: 1.5, vswr: 3 });
    expectClose(toPlane('gamma', pointAlong(analysis, place)), complex(-0.5));
  });

  test('a line of any length is drawn in few points, which reach its envelope', () => {
    const samples = profileOf(analysisOf('#power=50&load=150&e=line:len=1e4'))
      .lineAfter(0)
      .samples(200);
    const volts = samples.map((sample) => sample.volts);
    expect(samples.length).toBeLessThan(300);
    expectClose([Math.min(...volts), Math.max(...volts)], [25, 75], 1e-6);
  });
});

test('a load on a level line of a stress map gives that stress', () => {
  const analysis = analysisOf(
    '#f=7M&power=100&load=20-30j&e=series-c:c=500p,q=300&e=shunt-l:l=1u,q=80',
  );
  for (const measure of MEASURES) {
    const levels = levelsOf(
      stressQuantity(analysis, measure, { stage: 1, index: 1, share: 1 }, 1),
      analysis,
    );
    expect(levels.length).toBeGreaterThan(2);
    for (const {
      value,
      circle: { normal, offset },
    } of levels) {
      const aside = cross(normal, [0.3, 0.4, 0.5]);
      const load = ohmsOf(
        fromSphere(combine(offset, normal, Math.sqrt(1 - offset ** 2) / length(aside), aside)),
        50,
      );
      expectClose(flowOf({ ...analysis.design, load }).parts[1][measure], value, 1e-7);
    }
  }
});

test('over a band, the worst case is found where it lies', () => {
  // The capacitor's voltage falls with the frequency.
  const design = designOf('#f=1.5M&power=1&e=series-c:c=100n');
  const [{ volts }] = worstInBandsQuery.run(design, {
    within: 2,
    about: 'z0',
    bands: [{ start: 1e6, stop: 2e6 }],
  });
  expect(volts.frequency).toBe(1e6);
  expect(volts.reading).toBe(
    worstStressQuery.run({ ...design, frequency: 1e6 }, { within: 2, about: 'z0' })[0].volts
      .reading,
  );
});
