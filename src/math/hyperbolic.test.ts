import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundOf } from '../network/problem/bound';
import { anyDesign, between } from '../testing/arbitraries';
import { designOf } from '../testing/helpers';
import { analyse } from '../network/analysis/analysis';
import { resultsOf } from '../files/writers/results';
import { complex } from './complex';
import {
  circleAbout,
  geodesic,
  hyperbolicDistance,
  imageOfCircle,
  lossDbAt,
  radiusOf,
  smallestDisc,
} from './hyperbolic';
import { mixture } from './pairs';
import { fromPlane, quotient, toSphere } from './point';

const anyOhms = fc.tuple(between(3, 400), between(-300, 300)).map(([re, im]) => complex(re, im));
const anyLoads = fc.array(anyOhms, { minLength: 2, maxLength: 9 });
const pointOf = ({ re, im }) => fromPlane('z', complex(re / 50, im / 50));
const withLoads = (design, [load, ...rest]) => ({
  ...design,
  load,
  states: rest.map((own) => ({ name: '', load: own })),
});

test('150 Ω is a VSWR of 3 and 1.25 dB from 50 Ω', () => {
  const distance = hyperbolicDistance(pointOf(complex(150)), pointOf(complex(50)));
  expect([Math.exp(distance), lossDbAt(distance)]).toEqual([
    expect.closeTo(3, 12),
    expect.closeTo(1.2494, 4),
  ]);
});

test('a geodesic is the shortest way, and straight in the yz view', () =>
  fc.assert(
    fc.property(anyOhms, anyOhms, between(0.1, 0.9), (one, other, t) => {
      const [p, q] = [one, other].map(pointOf);
      fc.pre(hyperbolicDistance(p, q) > 1e-3);
      const on = mixture(...geodesic(p, q), t);
      expect(hyperbolicDistance(p, on) + hyperbolicDistance(on, q)).toBeCloseTo(
        hyperbolicDistance(p, q),
        8,
      );
      const [a, b, c] = [p, on, q].map(toSphere);
      expect((b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1])).toBeCloseTo(0, 9);
    }),
  ));

test('a lossless network keeps a circle’s radius, and an attenuator shrinks it', () => {
  const radiusBehind = (keys) =>
    radiusOf(
      imageOfCircle(analyse(designOf(keys)).port.m, circleAbout(pointOf(complex(20, 30)), 0.7)),
    );
  expect(radiusBehind('#e=series-l:l=9n&e=line:deg=40,z0=80&e=shunt-c:c=2p')).toBeCloseTo(0.7, 9);
  expect(radiusBehind('#e=attenuator:db=3')).toBeLessThan(0.4);
});

const lossOf = (design, load) =>
  -Number(resultsOf(analyse({ ...design, load, states: [] })).transducerGainDb ?? NaN);

test('no passive network beats the bound', () =>
  fc.assert(
    fc.property(
      anyDesign({
        kinds: ['series-l', 'shunt-l', 'series-c', 'shunt-c', 'line', 'transformer', 'attenuator'],
        maxLength: 4,
      }),
      anyLoads,
      (given, loads) => {
        const design = withLoads({ ...given, source: null }, loads);
        const losses = loads.map((load) => lossOf(design, load)).filter(Number.isFinite);
        fc.pre(losses.length === loads.length);
        expect(Math.max(...losses)).toBeGreaterThan(boundOf(design, []).lossDb - 1e-9);
      },
    ),
  ));

test('a lossless network that takes the circle’s centre to the match reaches the bound', () =>
  fc.assert(
    fc.property(anyLoads, (loads) => {
      const { re, im } = quotient(smallestDisc(loads.map(pointOf)).centre);
      const design = withLoads(
        designOf(`#e=transformer:n=${re ** -0.5}&e=series-z:z=${(-50 * im).toFixed(9)}j`),
        loads,
      );
      expect(Math.max(...loads.map((load) => lossOf(design, load)))).toBeCloseTo(
        boundOf(design, []).lossDb,
        6,
      );
    }),
  ));

test('there is no bound without states, or with a load that gives power', () => {
  expect(['#load=20', '#load=20&state=load=-5'].map((link) => boundOf(designOf(link), []))).toEqual(
    [null, null],
  );
});
