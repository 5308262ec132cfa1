import { expect, test } from 'vitest';
import { complex } from '../../math/complex';
import { designOf } from '../../testing/helpers';
import { bandPoints } from './goal';
import { E_SERIES, neighbours, snapToSeries } from './preferred-values';

const at = (frequency, more) => ({ target: null, bands: [Float64Array.of(frequency)], ...more });
const valuesIn = ({ variables }) => variables.map(({ value }) => value);

test('the series are those of the standard', () => {
  expect(E_SERIES.E12).toEqual([100, 120, 150, 180, 220, 270, 330, 390, 470, 560, 680, 820]);
  expect([1, 35, 67, 95].map((k) => E_SERIES.E96[k])).toEqual([102, 232, 499, 976]);
  expect(neighbours(9.7e-9, 'E24', 1)).toEqual([10e-9, 9.1e-9]);
});

test('snapping takes the best combination, not each nearest value', () => {
  // 110 and 61 Ω are nearest to 120 and 56 Ω, but only 100 + 68 Ω makes 168 Ω.
  const design = designOf('#load=short&e=series-r:r=110&e=series-r:r=61');
  const { variables, after } = snapToSeries(design, 'E12', {
    target: complex(168),
    bands: [Float64Array.of(1e9)],
  });
  expect(variables.map(({ value }) => value)).toEqual([100, 68]);
  expect(after).toBeLessThan(1e-20);
});

test('a value moves further from its own where that pays', () => {
  // 80 Ω of reactance takes 1.27 µH at 10 MHz, which is three E24 values below 1.7 µH.
  const design = designOf('#f=10M&load=50-80j&e=series-l:l=1.7u');
  expect(valuesIn(snapToSeries(design, 'E24', at(10e6)))).toEqual([1.3e-6]);
});

test('a part that hardly matters takes its nearest value', () => {
  const design = designOf('#f=10M&e=series-c:c=98n');
  const goal = { target: null, bands: [bandPoints({ start: 9e6, stop: 11e6 }, [])] };
  for (const merit of ['vswr', 'loss'])
    expect(valuesIn(snapToSeries(design, 'E24', { ...goal, merit }))).toEqual([100e-9]);
});

test('an amplifier is not snapped out of its stability, even for more gain', () => {
  // S₁₁ = −1.53 is −10.5 Ω, so only more than that in series keeps the input passive.
  const design = designOf('#f=1G&e=series-r:r=10.7&e=s:s11=-1.53,s21=3,s12=0,s22=0');
  const outcome = snapToSeries(design, 'E12', at(1e9, { merit: 'loss' }));
  expect(valuesIn(outcome)).toEqual([12]);
});
