import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sweepCsv } from '../../files/writers/sweep';
import { anyComplex, anyDesign } from '../../testing/arbitraries';
import { analysisOf, designOf, expectClose, resultsFor } from '../../testing/helpers';
import { analyse } from '../analysis/analysis';
import { reflectionAt } from './reflections';
import { bandwidthOf, bestFrequency } from './bandwidth';
import { QUANTITIES, seriesOf, valueAt } from './quantities';
import { createSweeper, sweptOf } from './sweeper';

const valueIn = (link, name) => valueAt(QUANTITIES[name], designOf(link), designOf(link).frequency);

function csvColumn(link, heading) {
  const [headings, ...rows] = sweepCsv(sweptOf(designOf(link)))
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  return rows.map((row) => row[headings.indexOf(heading)]);
}

test.each([
  ['#v=1&f=2.442G&load=13.58-22.07j&source=35+10j&e=shunt-c:c=2.79353p&e=series-l:l=2.62175n', 1],
  // |6.56 + j21.38| / |76.56 + j21.38| = 0.28134.
  ['#v=1&load=41.56+11.38j&source=35+10j', 1.783],
  ['#v=1&load=75&source=75', 1],
  ['#v=1&load=75', 1.5],
])('the VSWR of %s is judged against the source', (link, vswr) => {
  expectClose([resultsFor(link).match.vswr, valueIn(link, 'vswr')], [vswr, vswr], 5e-4);
});

test('the results keep Γ against Z₀ beside the one against the source', () => {
  expectClose(resultsFor('#load=50+50j&source=50+50j'), {
    input: { gamma: [0.2, 0.4] },
    match: { gamma: [0.5, 0.5] },
  });
  expect(resultsFor('#load=-20').match.vswr).toBeNull();
  expect(resultsFor('#load=open&source=open').match.vswr).toBe('inf');
});

test('a sweep has the same reflection against the source as one frequency has', () => {
  fc.assert(
    fc.property(anyDesign(), anyComplex(200), (given, source) => {
      const design = { ...given, source };
      const { gamma } = analyse(design).match;
      fc.pre(gamma !== null && Math.hypot(gamma.re, gamma.im) < 100);
      const { match } = createSweeper()(design, Float64Array.of(design.frequency));
      expectClose(reflectionAt(match, 0), gamma, 1e-5);
    }),
  );
});

test('the best match and the bandwidth follow the source: its inductance is part of the resonator', () => {
  const design = designOf(
    '#load=20&source=20+30j&e=series-l:l=1u&e=series-z:z=-130j&sweep=5M:30M:501',
  );
  const { start, stop } = bandwidthOf(sweptOf(design), 2, 1e9);
  expectClose(bestFrequency(design, sweptOf(design)), 100 / (2 * Math.PI * 1e-6), 1e-4);
  // |Γ| = 1/3 where X = ±2R/√8.
  expectClose(stop - start, 80 / Math.sqrt(8) / (2 * Math.PI * 1e-6), 1e-3);
});

test('a line’s group delay is its length over its speed, however far apart the points are', () => {
  const link = '#v=1&f=1G&e=line:len=30,vf=0.66';
  const swept = sweptOf(designOf(link));
  const plotted = seriesOf(QUANTITIES.s21Delay, swept);
  const all = [
    ...swept.frequencies.map((_, point) => plotted(point)),
    valueIn(link, 's21Delay'),
    ...csvColumn(link, 'Group delay (s)'),
  ];
  for (const seconds of all) expectClose(seconds * 0.66 * 299_792_458, 30, 1e-6);
  expectClose(valueIn(`${link}&load=short`, 'gammaDelay') * 0.66 * 299_792_458, 60, 1e-6);
});

test('a series resonator delays by 2L over the whole resistance, even with a Q of a million', () => {
  const link = `#f=${1 / (2 * Math.PI * 1e-8)}&e=series-rlc:form=series,l=1,c=1e-16`;
  expectClose(valueIn(link, 's21Delay') * 50, 1, 2e-3);
});

test('a perfect match has no digits of rounding anywhere', () => {
  const link = `#f=1G&load=100&e=line:deg=90,z0=${Math.sqrt(5000)}&sweep=1G:2G:2`;
  expect([
    analysisOf(link).match.returnLossDb,
    valueIn(link, 'returnLossDb'),
    csvColumn(link, 'Return loss (dB)')[0],
    valueIn(link, 'reactance'),
    valueIn(link, 'gammaDegrees'),
    valueIn(link, 'gammaDelay'),
  ]).toEqual([Infinity, Infinity, 'inf', 0, NaN, NaN]);
});

test('nor has a resistor a delay, or a lossless input a resistance', () => {
  expect(valueIn('#e=series-z:z=10+7j&e=line:deg=0', 's21Delay')).toBe(0);
  const link = '#load=short&e=line:deg=33,z0=71&e=series-l:l=3n';
  expect(['resistance', 'returnLossDb', 'vswr'].map((name) => valueIn(link, name))).toEqual([
    0,
    0,
    Infinity,
  ]);
});

test('the sweep’s CSV gives S₂₁ in dB: 100 Ω in series halves the wave', () => {
  expectClose(
    csvColumn('#e=series-r:r=100&sweep=1G:2G:2', 'S21 (dB)').map(Number),
    [-6.0206, -6.0206],
    1e-5,
  );
});

test('the figures of an impedance are those of the textbook', () => {
  // 30 + j40 Ω at ω = 10⁶ is 40 µH in series; its admittance, 12 − j16 mS, is 62.5 µH in parallel.
  const at = `#f=${1e6 / (2 * Math.PI)}`;
  const figures = (load, ...names) => names.map((name) => valueIn(`${at}&load=${load}`, name));
  expectClose(figures('30+40j', 'impedanceSize', 'impedanceDegrees', 'q'), [
    50,
    53.130102354,
    4 / 3,
  ]);
  expectClose(
    figures('30+40j', 'seriesHenries', 'parallelHenries').map((h) => h * 1e6),
    [40, 62.5],
  );
  expectClose(
    figures('30-40j', 'seriesFarads', 'parallelFarads').map((f) => f * 1e9),
    [25, 16],
  );
  expect(figures('30+40j', 'seriesFarads', 'parallelFarads')).toEqual([NaN, NaN]);
  expect(figures('open', 'resistance', 'reactance', 'q', 'impedanceDegrees')).toEqual([
    Infinity,
    0,
    NaN,
    NaN,
  ]);
});

test('a typed block gives back its four S-parameters, and Rollett’s K', () => {
  const link = '#e=s:s11=0.869@-159,s21=4.25@61,s12=0.031@-9,s22=0.507@-117';
  expectClose(
    ['s11Db', 's21Db', 's12Db', 's22Db'].map((name) => 10 ** (valueIn(link, name) / 20)),
    [0.869, 4.25, 0.031, 0.507],
  );
  // Pozar, Microwave Engineering, example 12.2.
  expectClose(valueIn(link, 'k'), 0.383, 2e-3);
});

test('total loss counts the mismatch, and efficiency only the heat', () => {
  // The load has 50 Ω of the 150 in the loop: 4·50·50/150² of the available power, and half of what enters.
  const link = '#load=50&e=series-r:r=50';
  expectClose(
    [valueIn(link, 'lossDb'), valueIn(link, 'efficiencyPercent')],
    [10 * Math.log10(9 / 4), 50],
  );
  expectClose(valueIn('#load=5&e=series-l:l=9n&e=shunt-c:c=2p', 'efficiencyPercent'), 100);
  expect(valueIn('#load=short&e=series-r:r=5', 'efficiencyPercent')).toBe(0);
  expect(valueIn('#load=short&e=series-l:l=5n', 'efficiencyPercent')).toBeNaN();
});
