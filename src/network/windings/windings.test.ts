import { expect, test } from 'vitest';
import { abs } from '../../math/complex';
import { readCores } from '../../text/drawer-text';
import { readLink } from '../../link/link';
import cases from '../../testing/fixtures/parts.json';
import { designOf, expectClose, resultsFor } from '../../testing/helpers';
import { airCoilHeat, coreHeat } from '../parts/core-heat';
import { CORES, SOLD_CORES } from './cores';
import { gaugeOfWire, wireOfGauge } from './gauges';
import { ownOhms, qualityAt, selfResonance } from '../parts/resonance';
import { bunchedFactor, fits, windingsFor } from '../parts/winder';
import { airHenries, turnOhms } from './windings';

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
});

/** Neumann's double integral along a wire and its axis, piece by straight piece. */
function summedHenries({ turns, dia, len, wire }) {
  const count = Math.ceil(turns * Math.max(60, (12 * dia) / wire));
  const at = (k) => {
    const angle = (2 * Math.PI * turns * k) / count;
    return [(dia / 2) * Math.cos(angle), (dia / 2) * Math.sin(angle), (len * k) / count];
  };
  const between = (from, to) => at(to).map((own, axis) => own - at(from)[axis]);
  const [x, y, z] = between(-0.5, 0.5);
  let sum = 0;
  for (let k = 0; k < count; k++) {
    const [u, v, w] = between(k - 0.5, k + 0.5);
    const pairs = k === 0 ? count : 2 * (count - k);
    sum += (pairs * (x * u + y * v + z * w)) / Math.hypot(...between(0, k), wire / 2);
  }
  return 1e-7 * sum;
}

test.each([
  [20e-9, 433e6],
  [56e-9, 145e6],
  [479e-9, 7.1e6],
  [15e-6, 3.5e6],
])('the air coils for %d H have it, can be wound and keep their shape', (henries, frequency) => {
  const coils = windingsFor(henries, frequency, { lead: 0 })
    .map(({ winding }) => winding)
    .filter(({ core }) => core === 'air');
  expect(coils.length).toBeGreaterThan(1);
  for (const coil of coils) {
    const { turns, dia, len, wire, cp } = coil;
    const own = summedHenries(coil);
    const seen = own / (1 - (2 * Math.PI * frequency) ** 2 * own * cp);
    expect(Math.abs(seen / henries - 1)).toBeLessThan(0.01);
    expect(len / turns / wire).toBeGreaterThan(1.5);
    expect(len / turns / wire).toBeLessThan(3.1);
    expect(dia / wire).toBeLessThan(28);
  }
});

test('no coil is proposed near its resonance, on ferrite either', () => {
  // 0.65 pF resonates this one.
  expect(windingsFor(50e-6, 28e6)).toEqual([]);
  expect(windingsFor(25e-9, 435e6, { gauge: 18 })).not.toEqual([]);
});

test('one turn is a ring, and its leads add Rosa’s inductance of two straight wires', () => {
  const ring = { turns: 1, dia: 0.1, len: 1e-5, wire: 1e-3 };
  expect(airHenries(ring) / (4e-7 * Math.PI * 0.05 * (Math.log(800) - 2))).toBeCloseTo(1, 1);
  const added = airHenries({ ...ring, lead: 0.05 }) - airHenries(ring);
  expect(added / (2 * 2e-7 * 0.05 * (Math.log(200) - 1))).toBeCloseTo(1, 2);
});

test.each([
  ['Micrometals', 'T50-2', 79, 32, 3.5e6, 184],
  ['K8ZOA', 'T50-2', 29, 22, 7.9e6, 212],
  ['a NanoVNA', 'T68-6', 19, 24, 14e6, 150],
])('the Q on iron powder is within 25%% of that measured by %s', (_, core, turns, gauge, f, q) => {
  const link = `#e=series-coil:core=${core},turns=${turns},wire=${wireOfGauge(gauge)}`;
  expect(Math.abs(qualityAt(designOf(link).elements[0], f) / q - 1)).toBeLessThan(0.25);
});

test('a wire on iron powder has a capacitance, unless one is stated', () => {
  const resonanceOf = (keys) =>
    selfResonance(designOf(`#e=series-coil:core=T50-2,turns=79${keys}`).elements[0]);
  expect(resonanceOf('')).toBeNull();
  expect(resonanceOf(',wire=0.0002,cp=0')).toBeNull();
  // 30.6 µH, with a few tenths of a picofarad.
  expect(resonanceOf(',wire=0.0002')).toBeGreaterThan(29e6);
  expect(resonanceOf(',wire=0.0002')).toBeLessThan(64e6);
});

test.each([
  ['T50-6', 5, 0.23],
  ['T50-6', 15, 1.44],
  ['T37-2', 6, 0.28],
  ['T37-2', 27, 3.6],
])('what is said of bunched turns covers the report on %s with %d', (core, turns, microhenries) =>
  expect(CORES.get(core).henries * turns ** 2 * bunchedFactor(turns)).toBeGreaterThan(
    0.999e-6 * microhenries,
  ),
);

test('only cores that are sold or at hand are offered, with wire that fits and a Q of use', () => {
  const coresOf = (...asked) => windingsFor(...asked).map(({ winding }) => winding.core);
  expect(coresOf(1e-6, 21e6)).toEqual(expect.arrayContaining(['T130-6', 'T80-10', 'T50-17']));
  expect(SOLD_CORES.filter((core) => core.endsWith('-31'))).toEqual([
    'FT114-31',
    'FT140-31',
    'FT240-31',
  ]);
  expect(coresOf(1e-5, 7e6).filter((core) => /-(31|43|77)$/.test(core))).toEqual([]);
  expect(coresOf(1e-5, 7e6, { gauge: 12 })).not.toContain('T37-2');
  const cores = readCores('t-50-2; FT 37-61,T50-2');
  expect(new Set(coresOf(4e-6, 3.5e6, { cores }))).toEqual(new Set(['T50-2', 'FT37-61', 'air']));
  expect(() => readCores('T50-2 T51-6')).toThrow('T51-6');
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
