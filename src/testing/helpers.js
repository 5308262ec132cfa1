import { expect } from 'vitest';
import { readLink } from '../formats/link/link';
import { resultsOf } from '../formats/results';
import { analyse } from '../network/analysis';
import { differences } from './compare';

export function designOf(link) {
  const { design, problems } = readLink(link);
  expect(problems).toEqual([]);
  return design;
}

export const analysisOf = (link) => analyse(designOf(link));
export const resultsFor = (link) => resultsOf(analysisOf(link));

export function expectClose(actual, expected, tolerance = 1e-9) {
  expect(differences(actual, expected, tolerance)).toEqual([]);
}
