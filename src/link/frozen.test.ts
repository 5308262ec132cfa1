import frozen from '../testing/fixtures/frozen/version-1.json';
import { expect, test } from 'vitest';
import { analyse } from '../network/analysis/analysis';
import { jobOf } from '../network/circuit/job';
import { gatherData } from '../state/files/link-data';
import { expectClose } from '../testing/helpers';
import { readFile } from '../files/read-file';
import { readLink } from './link';
import { resultsOf } from '../files/writers/results';
import lines from '../testing/fixtures/frozen/version-1-lines.json';
import matching from '../testing/fixtures/frozen/version-1-matching.json';
import bench from '../testing/fixtures/frozen/version-1-bench.json';

const opened = (link, shelf) => {
  const { problems, ...snapshot } = readLink(link, shelf);
  expect(problems).toEqual([]);
  return snapshot;
};

test.each(frozen.links)('a link of version 1 opens whole: $name', async ({ link, input, view }) => {
  const snapshot = opened(link, await gatherData(link));
  expectClose(resultsOf(analyse(snapshot.design)).input.z, input);
  // Version 1 had one band at most.
  expect({
    ...jobOf(snapshot.design),
    ...snapshot.view,
    band: snapshot.design.bands[0],
  }).toMatchObject(view);
});

test('a design file of version 1 opens whole', () => {
  const { link, files } = readFile('design.json', Buffer.from(JSON.stringify(frozen.design.file)));
  const { design } = opened(link, new Map(files.map((file) => [file.id, file])));
  expectClose(resultsOf(analyse(design)), frozen.design.results);
});

// The sample's microstrip has the copper loss of a formula that was too high, which shows in the rest at 1e-3.
const { watts: _tooHigh, ...microstrip } = lines.results.power.elements[2];
const power = {
  ...lines.results.power,
  elements: lines.results.power.elements.with(2, microstrip),
};

test.each([
  ['the Bench', bench],
  ['real lines and power', { ...lines, results: { ...lines.results, power }, tolerance: 1e-3 }],
  ['Match and the time domain', matching],
])('the keys of %s open whole, from a link and from a design file', async (_, sample) => {
  const { link, files } = readFile('design.json', Buffer.from(JSON.stringify(sample.file)));
  for (const snapshot of [
    opened(sample.link, await gatherData(sample.link)),
    opened(link, new Map(files.map((file) => [file.id, file]))),
  ]) {
    // The samples list the job with the view.
    const { design, view } = snapshot;
    expect({ design, view: { ...jobOf(design), ...view } }).toMatchObject({
      design: sample.design,
      view: sample.view,
    });
    expectClose(resultsOf(analyse(snapshot.design)), sample.results, sample.tolerance);
  }
});
