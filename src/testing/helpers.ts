import { expect } from 'vitest';
import { analyse } from '../network/analysis/analysis';
import { readFile } from '../files/read-file';
import { readLink } from '../link/link';
import { resultsOf } from '../files/writers/results';
import { tuningOf } from '../library/questions';
import { propose, withProposal } from '../network/matching/proposal';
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

/** A file's content, with the app's guess agreed to if it asks about the columns. */
export function readAgreeing(name, content, reading = {}) {
  const found = readFile(name, Buffer.from(content), reading);
  if (found.type !== 'question') return found;
  const columns = { ...found.guess, headings: found.sample.headings };
  return { ...readFile(name, Buffer.from(content), { columns }), wasAsked: found.why };
}

export const dataFrom = (text, name = 'test') => readFile(name, Buffer.from(text)).file;

/** A link in which FILE stands for the data's checksum. */
export function designWith(file, link) {
  const { design, problems } = readLink(
    link.replaceAll('FILE', file.id),
    new Map([[file.id, file]]),
  );
  if (problems.length > 0) throw new Error(problems.join());
  return design;
}

/** What Optimise, or Snap, proposes for a link, and the design with that applied. */
export function proposalFor(link, isSnap = false) {
  const design = designOf(link);
  const proposal = propose(tuningOf(design, isSnap));
  return {
    ...proposal,
    values: proposal.variables.map(({ value }) => value),
    design: withProposal(design, proposal),
  };
}
