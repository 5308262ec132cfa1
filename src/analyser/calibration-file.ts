import * as v from 'valibot';
import { tidyName } from '../link/names';
import { complex } from '../math/complex';
import { jsonFields, quoted, refuse } from '../text/refusal';
import type { Calibration } from './calibration';
import { coincidenceIn, definitionFault } from './calibration-checks';

const FORMAT = 'smith-sphere-calibration';
const VERSION = 1;

export const MOST_CALIBRATION_BYTES = 10e6;

const number = v.pipe(v.number(), v.minValue(-1e15), v.maxValue(1e15));

/** Pairs of real and imaginary parts. */
const trace = v.pipe(
  v.array(v.strictTuple([number, number])),
  v.transform((pairs) => pairs.map(([re, im]) => complex(re, im))),
);

const positive = v.optional(v.pipe(number, v.gtValue(0)));

const coefficients = v.strictObject({
  delay: v.optional(number),
  loss: v.optional(v.pipe(number, v.minValue(0))),
  z0: positive,
  terms: v.optional(v.pipe(v.array(number), v.maxLength(4))),
  ohms: positive,
});

const doRise = (frequencies: readonly number[], from: number) =>
  frequencies.every((f, k) => f > (frequencies[k - 1] ?? from));

const measured = v.pipe(
  v.object({
    name: v.pipe(v.string(), v.transform(tidyName)),
    frequencies: v.array(number),
    gamma: trace,
  }),
  v.check(
    ({ frequencies, gamma }) =>
      gamma.length > 1 && gamma.length === frequencies.length && doRise(frequencies, -1),
  ),
);

const definition = v.optional(v.union([coefficients, measured]));

const RECORD = v.object({
  name: v.pipe(v.string(), v.transform(tidyName), v.nonEmpty()),
  device: v.pipe(v.string(), v.transform(tidyName)),
  isOverDevice: v.boolean(),
  frequencies: v.pipe(v.array(number), v.minLength(2)),
  open: trace,
  short: trace,
  load: trace,
  through: v.optional(trace),
  leakage: v.optional(trace),
  definitions: v.optional(
    v.object({
      open: definition,
      short: definition,
      load: definition,
      through: v.optional(coefficients),
    }),
  ),
});

/** The form in which it is kept in the browser, and saved. */
export function writeCalibration(calibration: Calibration): string {
  const asPair = (_: string, own: unknown) =>
    own instanceof Object && 're' in own && 'im' in own ? [own.re, own.im] : own;
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...calibration }, asPair)}\n`;
}

/** Throws a `Refusal`. */
export function readCalibration(text: string): Calibration {
  const found = jsonFields(text, 'It is not a calibration file, or it is cut short.');
  if (found['format'] !== FORMAT) refuse('It is not a calibration that this app saved.');
  if (found['version'] !== VERSION)
    refuse(
      'It is of a newer version than this app. Close the app’s tabs and open it again to update.',
    );
  const { success, output, issues } = v.safeParse(RECORD, found, { abortEarly: true });
  if (!success) refuse(`Its ${quoted(String(issues[0].path?.[0]?.key))} is missing or damaged.`);
  const { frequencies, open, short, load, through, leakage } = output;
  if ([open, short, load, through, leakage].some((own) => own && own.length !== frequencies.length))
    refuse('Its standards differ in length.');
  if (!doRise(frequencies, 0)) refuse('Its frequencies do not rise.');
  if (coincidenceIn(output) !== null) refuse('Two of its standards read alike.');
  const fault = definitionFault(output);
  return fault ? refuse(fault) : output;
}
