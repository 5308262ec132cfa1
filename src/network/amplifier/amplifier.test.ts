import fc from 'fast-check';
import { reasonText } from '../../text/reasons';
import { cascadeTouchstone } from '../../files/writers/sweep';
import cases from '../../testing/fixtures/noise.json';
import { expect, test } from 'vitest';
import { sampleOnSphere } from '../../math/arc';
import { circleToPlane, outline } from '../../math/circle';
import { abs2, add, complex, conj, div, mul, ONE, polarDegrees, sub } from '../../math/complex';
import { fromDecibels, toDecibels } from '../../math/decibels';
import { apply } from '../../math/mobius';
import { fromSphere, quotient, toPlane, toSphere } from '../../math/point';
import { analyse } from '../analysis/analysis';
import { ohmsOf, terminationPoint } from '../circuit/design';
import { sweptOf } from '../sweep/sweeper';
import { isBreak } from '../two-port/two-port';
import { writeComplex } from '../../link/numbers';
import { resultsOf } from '../../files/writers/results';
import { DEFAULT_VIEW } from '../../link/default-view';
import { DEFAULT_LAYERS } from '../../link/layers';
import { overlay as amplifierOverlay } from '../../scene/amplifier';
import { sceneSettings } from '../../scene/settings';
import { anyComplex, anyDesign, between } from '../../testing/arbitraries';
import {
  analysisOf,
  dataFrom,
  designOf,
  designWith,
  expectClose,
  resultsFor,
} from '../../testing/helpers';
import { deviceOf } from './device';
import {
  conjugateMatch,
  gainAt,
  isStable,
  maximumGain,
  outputPoint,
  stabilityOf,
  transducerGain,
  unstableCap,
} from '../analysis/gain';
import { excessNoise, noiseOf } from '../noise/noise';
import { unstableRanges } from './unstable-ranges';

test.each(cases)('reference: $name', ({ link, expected }) =>
  expectClose(resultsFor(link), expected, 1e-6),
);

const device = (link, selected = null) => deviceOf(analysisOf(link), selected);
const within = (actual, expected, tolerance) =>
  expect(Math.abs(actual - expected)).toBeLessThan(tolerance);

test('Pozar’s HFET-102: K and both stability circles', () => {
  const { port } = device('#e=s:s11=0.894@-60.6,s21=3.122@123.6,s12=0.020@62.4,s22=0.781@-27.6');
  within(stabilityOf(port).k, 0.6071, 1e-4);
  for (const [side, size, angle, radius] of [
    ['source', 1.1317, 68.46, 0.1987],
    ['load', 1.3626, 46.69, 0.4997],
  ]) {
    const circle = circleToPlane('gamma', unstableCap(port, side));
    expectClose(circle, { centre: polarDegrees(size, angle), radius }, 2e-4);
  }
  expect(reasonText(conjugateMatch(port))).toMatch(/potentially unstable/);
});

const HP =
  'e=s:s11=0.641@-171.3,s21=2.058@28.5,s12=0.057@16.3,s22=0.572@-95.7,nfmin=2.9,gopt=0.542@141,rn=9.42';

test('HP note 970: K, available gain, the matched load and the noise figure', () => {
  const { port, source, noise } = device(`#source=13.98+7.57j&${HP}`);
  within(stabilityOf(port).k, 1.5037, 1e-4);
  within(toDecibels(gainAt(port, 'source', source)), 10.55, 1e-3);
  expectClose(conj(ohmsOf(outputPoint(port, source), 50)), complex(17.92, 35.64), 5e-4);
  within(toDecibels(1 + excessNoise(noise.vector, source)), 3.114, 1e-3);
});

test('the conjugate match conjugates both ports, and gives |S₂₁/S₁₂|(K − √(K² − 1))', () => {
  const { port } = device(`#${HP}`);
  const { source, load } = conjugateMatch(port);
  expectClose(quotient(apply(port.m, load)), conj(quotient(source)));
  expectClose(quotient(outputPoint(port, source)), conj(quotient(load)));
  const textbook = (2.058 / 0.057) * (1.5037 - Math.sqrt(1.5037 ** 2 - 1));
  expectClose(
    [transducerGain(port, source, load), maximumGain(port).gain],
    [textbook, textbook],
    1e-4,
  );
  expect(reasonText(conjugateMatch(device('#e=series-l:l=1n').port))).toMatch(/lossless/);
  expect(reasonText(conjugateMatch(device('#e=series-r:r=5').port))).toMatch(/K = 1/);
});

const anySource = fc.record({ re: between(2, 200), im: between(-200, 200) });
const anyPassive = anyDesign({
  kinds: ['series-l', 'shunt-c', 'line', 'attenuator', 'shunt-stub', 'transformer'],
  maxLength: 4,
}).map((design) => ({
  ...design,
  elements: design.elements.map((e) => ({
    ...e,
    values: { ...e.values, temp: 290, loss: e.values.loss % 5 },
  })),
}));
const factorOf = (design, source) => 1 + excessNoise(noiseOf(design).vector, source);

test('a passive network at 290 K has a noise figure equal to its available loss', () => {
  fc.assert(
    fc.property(anyPassive, anySource, fc.integer({ min: 1, max: 2 }), (section, ohms, repeat) => {
      const design = {
        ...section,
        repeat,
        elements: section.elements.map((e, k) => ({ ...e, isOnce: k === 0 })),
      };
      const { port } = analyse(design);
      const source = terminationPoint(ohms, design.z0);
      const gain = gainAt(port, 'source', source);
      fc.pre(gain > 1e-9 && !isBreak(port));
      within(factorOf(design, source) * gain, 1, 1e-4);
    }),
  );
});

test('a cascade agrees with Friis', () => {
  const [amplifier] = designOf(`#${HP}`).elements;
  fc.assert(
    fc.property(anyPassive, anySource, fc.boolean(), (design, ohms, isFirst) => {
      const [first, second] = isFirst
        ? [[amplifier], design.elements]
        : [design.elements, [amplifier]];
      const part = (elements) => ({ ...design, elements });
      const { port } = analyse(part(first));
      const source = terminationPoint(ohms, design.z0);
      const gain = gainAt(port, 'source', source);
      fc.pre(
        gain > 1e-6 &&
          !isBreak(analyse(design).port) &&
          toSphere(outputPoint(port, source))[0] > 1e-6,
      );
      const friis =
        factorOf(part(first), source) +
        (factorOf(part(second), outputPoint(port, source)) - 1) / gain;
      within(factorOf(part([...first, ...second]), source) / friis, 1, 1e-6);
    }),
  );
});

test('a lossless input network leaves Fmin unchanged', () => {
  fc.assert(
    fc.property(between(0.1, 40), between(0.1, 20), between(0, 180), (l, c, deg) => {
      within(
        resultsFor(`#e=series-l:l=${l}n&e=shunt-c:c=${c}p&e=line:deg=${deg},z0=80&${HP}`).noise
          .nfMinDb,
        2.9,
        1e-7,
      );
    }),
  );
});

test('points of the drawn circles have the stated gain, noise figure or |Γ| = 1, by the S-parameter formulas', () => {
  const layers = {
    ...DEFAULT_LAYERS,
    stability: true,
    noise: true,
    'available-gain': true,
    'operating-gain': true,
  };
  fc.assert(
    fc.property(
      anyComplex(0.6),
      anyComplex(0.6),
      between(0.01, 0.2),
      fc.nat(),
      (s11, s22, back, pick) => {
        const s21 = polarDegrees(3, 70);
        const s12 = complex(back);
        const analysis = analysisOf(
          `#e=s:s11=${writeComplex(s11)},s22=${writeComplex(s22)},s21=3@70,s12=${back},nfmin=1,gopt=0.5j,rn=20`,
        );
        const circles = amplifierOverlay(
          analysis,
          sceneSettings({ ...DEFAULT_VIEW, layers }),
        ).marks.filter(({ kind }) => kind === 'circle');
        // An unstable two-port with |K| > 1 has gains without a circle.
        const stability = stabilityOf(analysis.port);
        fc.pre(isStable(stability) || Math.abs(stability.k) < 1);
        expect(circles).toHaveLength(11);
        for (const { id, label, circle } of circles) {
          const points = sampleOnSphere(outline(circle), 0.3);
          const gamma = toPlane('gamma', fromSphere(points[pick % points.length]));
          const [near, far] = id.includes('load') ? [s22, s11] : [s11, s22];
          const loop = sub(ONE, mul(near, gamma));
          const seen = abs2(add(far, div(mul(mul(s12, s21), gamma), loop)));
          const stated = fromDecibels(Number(/(\S+) dB/.exec(label)?.[1].replace('−', '-')));
          if (id.startsWith('unstable')) within(seen, 1, 1e-6);
          else if (id.includes('gain'))
            expectClose(9 * (1 - abs2(gamma)), abs2(loop) * (1 - seen) * stated, 1e-6);
          else
            within(
              10 ** 0.1 + (1.6 * abs2(sub(gamma, complex(0, 0.5)))) / (1.25 * (1 - abs2(gamma))),
              stated,
              1e-9,
            );
        }
      },
    ),
  );
});

test.each([
  ['#e=series-l:l=1n&e=series-r:r=-5', /^Series resistor: it is active and has no noise data/],
  ['#e=s:s11=0,s21=2,s12=0,s22=0,nfmin=3', /needs all of/],
  ['#e=s:s11=0,s21=2,s12=0,s22=0,nfmin=3,gopt=0,rn=1', /^S-parameter block: .*unphysical/],
  ['#e=s:s11=0,s21=2,s12=0,s22=0,nfmin=1,gopt=1.2,rn=20', /unphysical/],
  ['#e=series-c:c=0', /nothing gets through/],
])('the noise of %s is reported, not assumed', (link, reason) => {
  expect(reasonText(noiseOf(designOf(link)))).toMatch(reason);
  expect(resultsFor(link).noise).toBeNull();
});

test('a cable that measures 0.05 dB of gain counts as passive', () => {
  const design = designWith(
    dataFrom('# GHz S DB\n1 -50 0 0.05 30 0.05 30 -50 0'),
    '#e=file:data=FILE',
  );
  within(resultsOf(analyse(design)).noise.nfDb, 0, 0.05);
  expect(unstableRanges(design)).toBeNull();
});

test('between noise points the four-vector is interpolated, and outside them it is unknown', () => {
  const file = dataFrom(
    '# GHz S MA\n1 0 0 3 0 0 0 0 0\n4 0 0 3 0 0 0 0 0\n1 1 0.5 90 0.4\n3 1 0.5 -90 0.4',
  );
  const at = (f) => resultsOf(analyse(designWith(file, `#f=${f}&e=file:data=FILE`))).noise;
  expectClose(at('1G'), { nfMinDb: 1, gammaOpt: [0, 0.5], rnOhms: 20 });
  expectClose(
    at('2G').vector,
    at('1G').vector.map((p, k) => (p + at('3G').vector[k]) / 2),
  );
  expect(at('2G').nfMinDb).toBeGreaterThan(1.5);
  expect(at('3.5G')).toBeNull();
});

test('instability outside the sweep is found', () => {
  const file = dataFrom(
    '# GHz S MA\n0.1 .9 -20 20 170 .02 80 .9 -10\n0.2 .9 -20 20 170 .02 80 .9 -10\n1 .1 0 2 0 .01 0 .1 0\n2 .1 0 2 0 .01 0 .1 0',
  );
  expect(unstableRanges(designWith(file, '#sweep=1G:2G:11&e=file:data=FILE')).ranges).toEqual([
    { start: 1e8, stop: 2e8 },
  ]);
});

test('removing a cable raises no alarm', () => {
  expect(unstableRanges(designOf('#e=s:s11=0,s21=0.9,s12=0.9,s22=0,as=inverted'))).toBeNull();
});

test('a selected device sees the rest of the network', () => {
  const { source, load } = device(`#load=20&e=series-r:r=10&${HP}&e=transformer:n=2`, 1);
  expectClose([ohmsOf(source, 50), ohmsOf(load, 50)], [complex(60), complex(80)]);
});

test('the maximum stable gain is |S₂₁/S₁₂|, where K is under 1', () => {
  const { port } = analysisOf('#e=s:s11=0.869@-159,s21=4.25@61,s12=0.031@-9,s22=0.507@-117');
  expectClose(maximumGain(port), { gain: 4.25 / 0.031, isAvailable: false });
});

test('Touchstone 1 gives Rₙ and Γopt against its own reference', () => {
  const file = dataFrom('# GHz S MA R 75\n1 0 0 3 0 0 0 0 0\n1 1 0.2 0 0.4');
  // Γopt = 0.2 against 75 Ω is 112.5 Ω.
  expectClose(resultsOf(analyse(designWith(file, '#f=1G&e=file:data=FILE'))).noise, {
    nfMinDb: 1,
    rnOhms: 30,
    gammaOpt: [62.5 / 162.5, 0],
  });
});

test('the exported two-port has the noise of the network that it came from', () => {
  const file = dataFrom(
    '# GHz S MA\n1 .3 20 3 0 .02 0 .2 0\n4 .3 10 2 0 .03 0 .2 0\n1.5 1 .5 60 .4\n3 1.4 .4 90 .3',
  );
  const design = designWith(
    file,
    '#z0=75&f=3G&e=series-l:l=1n,q=30&e=file:data=FILE&sweep=1G:4G:4',
  );
  const exported = dataFrom(cascadeTouchstone(sweptOf(design)));
  expect([...exported.noise].filter((_, k) => k % 5 === 0)).toEqual([1.5e9, 2e9, 3e9]);
  expectClose(
    resultsOf(analyse(designWith(exported, '#z0=75&f=3G&e=file:data=FILE'))).noise,
    resultsOf(analyse(design)).noise,
  );
  expect(dataFrom(cascadeTouchstone(sweptOf(designOf('#e=attenuator:db=3')))).noise).toHaveLength(
    0,
  );
});
