import { expect, test } from 'vitest';
import { abs } from '../../math/complex';
import { readLink } from '../../link/link';
import cases from '../../testing/fixtures/parts.json';
import { designOf, expectClose, resultsFor } from '../../testing/helpers';
import { airCoilHeat, coreHeat } from './core-heat';
import { gaugeOfWire, wireOfGauge } from './gauges';
import { ownOhms } from './resonance';
import { fits, windingsFor } from './winder';
import { turnOhms } from './windings';

test.each(cases)('$name', ({ link, expected, tolerance }) =>
  expectClose(resultsFor(link), expected, tolerance),
);

test.each([
  ['FT240-31', 5e6, 32.5],
  ['FT240-31', 25e6, 61],
  ['FT240-43', 10e6, 34],
])('one turn on %s at %d Hz is within the cores’ 20%% of Fair-Rite’s figure', (core, f, ohms) =>
  expect(Math.abs(abs(turnOhms({ core }, f)) / ohms - 1)).toBeLessThan(0.2),
);

test('coupled coils with a Q are a T of their inductances, with X/Q in each arm', () => {
  const ohms = (2 * Math.PI * 1e7 * 1e-6) / 50;
  expectClose(
    resultsFor('#f=10M&load=30&e=coupled:l1=1u,l2=1u,k=0.6,q=50').s,
    resultsFor(
      `#f=10M&load=30&e=series-l:l=0.4u,esr=${ohms}&e=shunt-l:l=0.6u&e=series-l:l=0.4u,esr=${ohms}`,
    ).s,
  );
});

test('a via is an inductance in series with its part', () =>
  expectClose(resultsFor('#e=shunt-c:c=2p,via=0.5n').s, resultsFor('#e=shunt-c:c=2p,esl=0.5n').s));

test.each(['core=T50-6,turns=2.5', 'core=T51-6,turns=2', 'core=air,turns=3'])(
  '%s is damage',
  (keys) => expect(readLink(`#e=series-coil:${keys}`).problems).toHaveLength(1),
);

test('gauges are those of the tables', () => {
  expect([12, 24, 36].map(wireOfGauge)).toEqual([2.05e-3, 0.511e-3, 0.127e-3]);
  expect(gaugeOfWire(1e-3)).toBe(18);
  // Amidon's table gives a T50 30 turns of AWG 24 in one layer.
  expect([28, 42].map((turns) => fits({ core: 'T50-6', turns, wire: wireOfGauge(24) }))).toEqual([
    true,
    false,
  ]);
});

test('the windings for a value have it, with whole turns and the best Q first', () => {
  const choices = windingsFor(1e-6, 7e6);
  // N = √(L/A_L), with 4 nH.
  expect(choices.find(({ winding }) => winding.core === 'T50-6').winding.turns).toBe(16);
  expect(choices.map(({ q }) => q)).toEqual(choices.map(({ q }) => q).sort((a, b) => b - a));
  for (const { winding } of choices) {
    const keys = Object.entries(winding).map((entry) => entry.join('='));
    const [coil] = designOf(`#e=series-coil:${keys.join()}`).elements;
    const off = Math.abs(ownOhms(coil, 7e6).im / (2 * Math.PI * 7) - 1);
    expect(off).toBeLessThan(winding.core === 'air' ? 0.005 : 0.15);
  }
  expect(windingsFor(1e-5, 7e6, 12).some(({ isFitting }) => !isFitting)).toBe(true);
});

test('a core’s flux follows Faraday, and its heat is what the analysis loses', () => {
  const link = '#f=3.6M&power=100&load=2450&e=wound:core=FT240-43,n1=2,n2=14';
  const {
    input,
    load,
    elements: [drive],
  } = resultsFor(link).power;
  const heatAt = (duty) =>
    coreHeat(designOf(link).elements[0].values, { ...drive, frequency: 3.6e6 }, duty);
  // The handbooks' B = E·10⁸/(4.44·A·N·f), with 1.616 cm².
  expect(
    heatAt(100).gauss / ((Math.sqrt(load * 2450) * 1e8) / (4.443 * 1.616 * 14 * 3.6e6)),
  ).toBeCloseTo(1, 3);
  expect(heatAt(100).coreWatts).toBeCloseTo(input - load, 9);
  // Its surface is 77.1 cm².
  expect(heatAt(40).celsius).toBeCloseTo(25 + ((400 * (input - load)) / 77.1) ** 0.833, 0);
});

test('iron powder at 50 gauss and 7 MHz has about as much hysteresis as eddy loss', () => {
  const values = { core: 'T200-2', turns: 20 };
  const volts = (4.443 * 1.33 * 20 * 7e6 * 50) / 1e8;
  const heatAt = (share) =>
    coreHeat(values, { frequency: 7e6, volts: share * volts, watts: 0, amps: 0 }, 100).coreWatts /
    share ** 2;
  expect(heatAt(1) / heatAt(1e-3)).toBeGreaterThan(1.5);
  expect(heatAt(1) / heatAt(1e-3)).toBeLessThan(2.5);
});

test('a coil in air that burns 88 W in thin wire is far too hot, and one that burns 2 W in thick wire is not', () => {
  const coil = { core: 'air', turns: 20, dia: 0.02, len: 0.02, wire: 0.4e-3 };
  expect(airCoilHeat(coil, 88, 100).celsius).toBeGreaterThan(300);
  expect(airCoilHeat({ ...coil, dia: 0.05, len: 0.08, wire: 2e-3 }, 2, 100).celsius).toBeLessThan(
    40,
  );
});
