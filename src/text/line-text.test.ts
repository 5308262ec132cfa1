import { expect, test } from 'vitest';
import { distanceText, readDistance } from './line-text';
import { readTypedReal } from './typed-quantity';

test.each([
  ['12 ft', 'm', 3.6576, 'ft'],
  ['12', 'ft', 3.6576, undefined],
  [`12' 6"`, 'm', 3.81, 'ft'],
  ['3 m', 'ft', 3, 'm'],
  ['0,2', 'mm', 2e-4, undefined],
  ['62 mil', 'mm', 0.0015748, 'mil'],
  ['0.5 oz', 'µm', 17.5e-6, undefined],
  ['18', 'µm', 18e-6, undefined],
])('“%s” in a field that shows %s', (typed, shown, metres, unit) => {
  expect(readDistance(typed, shown, { unit: 'm' })).toEqual({ metres, unit });
});

test('feet come back as they were typed', () => {
  expect(distanceText(readDistance('67.5 ft', 'm', { unit: 'm' }).metres, 'ft')).toBe('67.5 ft');
});

test.each([
  ['50 dBm', 'W', 100],
  ['−10dbm', 'W', 1e-4],
  ['20 dBW', 'W', 100],
  ['1k5', 'W', 1500],
  ['250 mW', 'W', 0.25],
  ['3.5 kV', 'V', 3500],
  ['120 ps', 's', 120e-12],
])('“%s” is read in %s', (typed, unit, value) =>
  expect(readTypedReal(typed, { unit })).toBe(value),
);

test('a length is no delay', () => {
  expect(() => readTypedReal('12 m', { unit: 's' })).toThrow(/is a length/);
});
