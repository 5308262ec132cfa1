import { expect, test } from 'vitest';
import { proposalFor } from '../../testing/helpers';
import { E_SERIES } from '../parts/e-series';
import { neighbours } from './preferred-values';

const snapped = (link) => proposalFor(link, true);

test('the series are those of the standard', () => {
  expect(E_SERIES.E12).toEqual([100, 120, 150, 180, 220, 270, 330, 390, 470, 560, 680, 820]);
  expect([1, 35, 67, 95].map((k) => E_SERIES.E96[k])).toEqual([102, 232, 499, 976]);
  expect(neighbours(9.7e-9, 'E24', 1)).toEqual([10e-9, 9.1e-9]);
});

test('snapping takes the best combination, not each nearest value', () => {
  // 110 and 61 Ω are nearest to 120 and 56 Ω, but only 100 + 68 Ω makes 168 Ω.
  expect(
    snapped('#load=short&e=series-r:r=110&e=series-r:r=61&target=168&series=E12').values,
  ).toEqual([100, 68]);
});

test('a value moves further from its own where that pays, but not out of its range or off its steps', () => {
  // 80 Ω of reactance takes 1.27 µH at 10 MHz, which is three E24 values below 1.7 µH.
  const link = '#f=10M&load=50-80j&e=series-l:l=1.7u';
  expect(
    ['', ',min=1.45u', '&lmin=1.55u', ',step=0.25u'].flatMap((keys) => snapped(link + keys).values),
  ).toEqual([1.3e-6, 1.5e-6, 1.6e-6, 1.25e-6]);
});

test.each(['vswr', 'loss'])(
  'aimed at %s, a part that hardly matters takes its nearest value',
  (merit) => {
    expect(snapped(`#f=10M&e=series-c:c=98n&band=9M:11M&merit=${merit}`).values).toEqual([100e-9]);
  },
);

test('an amplifier is not snapped out of its stability, even for more gain', () => {
  // S₁₁ = −1.53 is −10.5 Ω, so only more than that in series keeps the input passive.
  expect(
    snapped('#f=1G&e=series-r:r=10.7&e=s:s11=-1.53,s21=3,s12=0,s22=0&series=E12&merit=loss').values,
  ).toEqual([12]);
});

test('a goal is kept, and where no values keep it that is said', () => {
  // A coil of X ohms between two of 50 loses 10 log(1 + (X/100)²): 10 dB at 30 MHz takes 1.592 µH.
  const link = '#f=1M&e=series-l:l=1.62u&series=E12&goal=loss:min:10:30M:30M';
  expect(snapped(link)).toMatchObject({ values: [1.8e-6], broken: [] });
  expect(snapped(`${link}&goal=loss:max:10.5:30M:30M`).broken).toHaveLength(1);
});
