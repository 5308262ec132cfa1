import { expect, test } from 'vitest';
import { validityWarnings } from '../../text/line-text';
import { leftOutOfList, partsList } from '../../files/writers/parts-list';
import { readLink, writeLink } from '../../link/link';
import { DEFAULT_VIEW } from '../../link/default-view';
import { complex } from '../../math/complex';
import { analysisOf, dataFrom, designOf, designWith, expectClose } from '../../testing/helpers';
import { whereJudged } from '../../text/coverage-text';
import { rectangular } from '../../text/display';
import { readTypedComplex } from '../../text/typed-quantity';
import { analyse } from './analysis';
import { isFeeder } from '../circuit/bought';
import { ohmsOf } from '../circuit/design';
import { stressQuery } from '../queries/power-queries';
import { withFeederFor, withLineRemoved } from '../circuit/feeder';
import { NAMED_BANDS, regionOf } from '../sweep/named-bands';
import { flowOf } from '../power/flow';
import { profileOf } from '../power/profile';
import { ratioAt, stressRatio } from '../power/probes';
import { safePower } from '../power/stress';

const OMEGA = 2 * Math.PI * 7.1e6;

test('a trap’s amps are those that circulate in it', () => {
  const design = designOf(
    '#f=7.1M&load=50&power=100&e=series-rlc:form=parallel,l=8.2u,c=61p,r=70k,imax=0.1',
  );
  const [{ volts, amps }] = flowOf(design).parts;
  // Nearly all of the source's 141 V is across it, and its coil has 366 Ω.
  expect(amps).toBeCloseTo(volts / (OMEGA * 8.2e-6), 9);
  expect(amps).toBeCloseTo(0.386, 2);
  expect(safePower(design.elements[0], stressQuery.run(design, [])[0]).watts).toBeCloseTo(
    100 * (0.1 / amps) ** 2,
    6,
  );
});

test.each(['series', 'shunt'])(
  'a series resonator in %s has its capacitor’s volts, in the load map too',
  (mount) => {
    const analysis = analysisOf(
      `#f=7.1M&load=20+9j&power=1&e=${mount}-rlc:form=series,r=30,l=12u,c=30p`,
    );
    const [{ volts, amps }] = flowOf(analysis.design).parts;
    expect(volts).toBeCloseTo(amps / (OMEGA * 30e-12), 9);
    expect(
      ratioAt(stressRatio(analysis, 'volts', { stage: 0, index: 0, share: 1 }), analysis.load),
    ).toBeCloseTo(volts ** 2, 6);
  },
);

const antenna = dataFrom('# MHz S RI R 50\n6.9 0.3 0.2\n7.1 0.4 0.1');

test.each([
  [[{ start: 7e6, stop: 7.05e6 }], 7e6, 'in the band'],
  [
    [{ start: 7e6, stop: 7.3e6 }],
    7e6,
    expect.stringMatching(/^from 7.* to 7.1 MHz, the only part/),
  ],
  [[{ start: 14e6, stop: 14.35e6 }], 7e6, null],
  [[], 14e6, null],
])('a part’s rating is judged only where there is data: %#', (bands, frequency, where) => {
  const design = designWith(antenna, `#f=${frequency}&load=file:FILE&e=series-l:l=1u,imax=2`);
  expect(whereJudged(design, bands)).toEqual(where);
  expect(safePower(design.elements[0], stressQuery.run(design, bands)[0]) === null).toBe(
    where === null,
  );
});

const inputOf = (design) => Object.values(ohmsOf(analyse(design).input, 50));
const CABLE = 'len=20,medium=cable,z0=50,vf=0.66,k1=0.4';

test('with the network at the radio, a removed line changes nothing at the input, and its loss counts', () => {
  const measured = designWith(antenna, '#f=7M&load=file:FILE&e=series-l:l=1u');
  const { through } = designWith(antenna, `#load=file:FILE&through=${CABLE}`).load;
  const atRadio = withFeederFor(withLineRemoved(measured, through), 'radio');
  expectClose(inputOf(atRadio), inputOf(measured), 1e-9);
  expect(flowOf(atRadio).load.watts).toBeLessThan(0.9 * flowOf(measured).load.watts);
  expect(withFeederFor(atRadio, 'antenna').elements.map(({ kind }) => kind)).toEqual([
    'line',
    'series-l',
  ]);
  expectClose(inputOf(withLineRemoved(atRadio, { ...through, len: 25 })), inputOf(measured), 1e-9);
  expect(withLineRemoved(atRadio)).toEqual(measured);
});

test('a negative port extension is a line in front of the load, and survives its link', () => {
  const design = designWith(antenna, '#f=7M&load=file:FILE&through=deg=-900,at=1G');
  expectClose(
    inputOf(design),
    inputOf(designWith(antenna, '#f=7M&load=file:FILE&e=line:deg=900,at=1G')),
    1e-9,
  );
  const link = writeLink({ design, view: DEFAULT_VIEW });
  expect(readLink(link, new Map([[antenna.id, antenna]]))).toMatchObject({ design, problems: [] });
});

test.each([
  [complex(2831, -5752), 'Ω', '2831 − j5752 Ω'],
  [complex(283_100, -575_200), 'Ω', '(283.1 − j575.2) kΩ'],
  [complex(0.02, 0.001), 'S', '(20.00 + j1.00) mS'],
])('a prefix is never for one part alone: %#', (value, unit, text) => {
  expect(rectangular(value, unit)).toBe(text);
  expectClose(Object.values(readTypedComplex(text, { unit })), Object.values(value), 1e-9);
});

test('at the far end of a feeder, the VSWR is still the feeder’s', () => {
  const profile = profileOf(analysisOf('#f=7M&load=4500&e=line:len=10,z0=450'));
  expect(profile.at(1).vswr).toBeCloseTo(10, 9);
});

test('a track that nobody can etch gets a warning', () => {
  const warnings = (w) =>
    validityWarnings({ medium: 'microstrip', w, h: 0.2e-3, t: 35e-6, er: 4.4, tand: 0 }, 1e9);
  expect(warnings(0.034e-3)).toEqual([expect.stringContaining('etch')]);
  expect(warnings(0.15e-3)).toEqual([]);
});

test('the parts list has neither a removed fixture nor the model of the load, and a feeder is known', () => {
  const design = designOf(
    `#e=series-l:l=1n&e=line:${CABLE}&e=line:deg=30&e=s:s11=0,s21=1,s12=1,s22=0,as=inverted&e=series-rlc:form=series,r=30,c=3p&load=0`,
  );
  expect(partsList(design).match(/^\d/gm)).toEqual(['1', '2', '3']);
  expect(leftOutOfList(design).join()).toMatch(/4.*fixture.*5.*model of the load/);
  expect(design.elements.map(isFeeder)).toEqual([false, true, false, false, false]);
});

test.each([
  ['Europe/Berlin', { '160 m': [1.81, 2], '6 m': [50, 52], '4 m': [70, 70.5] }],
  ['America/Chicago', { '160 m': [1.8, 2], '6 m': [50, 54], '1.25 m': [222, 225] }],
  ['Asia/Tokyo', { '80 m': [3.5, 3.9] }],
  ['Asia/Omsk', { '80 m': [3.5, 3.8] }],
])('the amateur bands in %s', (zone, expected) => {
  const local = NAMED_BANDS.Amateur.filter(
    ({ regions }) => regions?.includes(regionOf(zone)) ?? true,
  );
  const edges = local.map(({ name, start, stop }) => [
    name.split(',')[0],
    [start / 1e6, stop / 1e6],
  ]);
  expect(new Set(edges.map(([name]) => name)).size).toBe(edges.length);
  expect(Object.fromEntries(edges)).toMatchObject(expected);
});
