// The package's entry. `api.d.ts` declares it.
import type * as Api from './api';
import { LARGEST } from '../network/data/data-file';
import { usualPorts } from '../network/sweep/placing';
import { resonatorsIn } from '../network/fitting/figures';
import { fittedLines, residualText, resonatorLines } from '../text/fit-text';
import { tableText } from '../text/table-text';
import { decodeText } from '../files/text';
import { bytesOf, checked, textOf, withHidden } from './arguments';
import { documentFrom } from './build';
import { fittedTo } from './fitting';
import { designHandle, documentOf, fileBehind, measurementHandle } from './handles';
import { dataInFile, designInFile, soundLink, withMeasuredLoads } from './opening';
import * as v from 'valibot';

export { Refusal as InputError } from '../text/refusal';
export { MAX_BYTES } from '../network/data/data-file';
export { analyse, check, verdict, yieldOf } from './checking';
export { readKit } from './kits';
export { match } from './networks';
export { cascade, deembed } from './cascading';
export { sweep } from './sweeps';
export { snap, tune } from './tuning';

export const readLink: typeof Api.readLink = (link) =>
  designHandle(soundLink(textOf(link instanceof Object ? link.href : link, 'The link')));

export const readDesignFile: typeof Api.readDesignFile = (content) =>
  designHandle(designInFile(decodeText(bytesOf(content))));

export const readMeasurement: typeof Api.readMeasurement = (name, content) => {
  const { file, notes } = dataInFile(textOf(name, 'The file’s name'), bytesOf(content));
  return measurementHandle(file, notes);
};

export const buildDesign: typeof Api.buildDesign = (options) => designHandle(documentFrom(options));

export const withLoad: typeof Api.withLoad = (design, load, ...states) => {
  const document = documentOf(design);
  return designHandle({
    ...document,
    ...withMeasuredLoads(document, [load, ...states].map(fileBehind)),
  });
};

export const withFrequency: typeof Api.withFrequency = (given, hertz) => {
  const document = documentOf(given);
  const frequency = checked(
    v.pipe(v.number(), v.gtValue(0), v.maxValue(LARGEST)),
    hertz,
    'The frequency',
  );
  return designHandle({ ...document, design: { ...document.design, frequency } });
};

export const fit: typeof Api.fit = (given, measured) => {
  const document = documentOf(given);
  const file = fileBehind(measured);
  const found = fittedTo(document.design, { file, port: usualPorts(file)[0]! });
  const { name, residual, noise } = found;
  const lines = fittedLines(found);
  const table = () =>
    tableText([...lines, ...resonatorLines(found)].map(({ term, value }) => [term, value]));
  return withHidden(
    {
      design: designHandle({ ...document, design: found.result }),
      model: name ?? null,
      residual,
      noise,
      values: found.values.map(({ value, error }, k) => ({
        name: lines[k]!.term,
        value,
        error: error * value,
      })),
      resonators: resonatorsIn(found.design).map(({ frequency, q }) => ({ frequency, q })),
    },
    { notes: [], toString: () => `${name ? `${name}\n` : ''}${table()}${residualText(found)}\n` },
  );
};
