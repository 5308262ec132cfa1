import { attempt, refuse } from '../text/refusal';
import type { Source } from './readers/reader';

const MEASURE_AND_SAVE =
  'Apply it in the program that made it, measure, and save the result as Touchstone.';
const CALIBRATION = `It is a calibration, not a measurement. ${MEASURE_AND_SAVE}`;

/** Files that are not text are known by their first bytes or, lacking any mark, by their names. */
const BINARY: readonly (readonly [start: RegExp | null, name: RegExp | null, what: string])[] = [
  [
    /^(.PNG|\xff\xd8\xff|GIF8|%PDF)/s,
    /\.bmp$/i,
    'It is a picture or a document, and has no numbers to read. Save the trace as Touchstone or CSV.',
  ],
  [
    null,
    /\.(cal|csa|sta|znx)$/i,
    `It is an analyser’s calibration or state, not a measurement. ${MEASURE_AND_SAVE}`,
  ],
  [null, /\.ez$/i, 'It is an EZNEC model, not its results. Run an SWR sweep, and open LastZ.txt.'],
];

const TEXT: readonly (readonly [signs: readonly RegExp[], what: string])[] = [
  [
    [/^\s*\{/, /"format"\s*:\s*"smith-sphere-calibration"/],
    'It is one of this app’s calibrations, not a measurement. Press “Analyser…”, and open it from the menu beside the list of calibrations.',
  ],
  [
    [/^\s*\{/, /"powerMatrix"/, /"traceSquared"/],
    'It is a results file, which has no design in it. Open the link or a design file.',
  ],
  [[/^\s*\{/, /"(calkit|measurements)"/i, /"(open|short)"/i], CALIBRATION],
  [[/^[\s"#!]*Calibration data for/im], CALIBRATION],
  [
    [/^(?=[^\n]{0,300}\bShort[ _]?R)(?=[^\n]{0,300}\bOpen[ _]?R)(?=[^\n]{0,300}\bLoad[ _]?R)/im],
    CALIBRATION,
  ],
  [
    [/^(?![^]*ANTENNA INPUT PARAMETERS)/, /^[ "]*G[WHAX][\s,;]+[\w-]/m, /^[ "]*(GE|EX|FR|EN)\b/m],
    'It is a NEC input deck, which describes wires and holds no results. Run it, and open the .out file.',
  ],
  [
    [/^\*{3}Wires\*{3}/m],
    'It is an MMANA model, not its results. Run it, and save the table of frequency, R and jX as CSV.',
  ],
  [
    [/^(\.(subckt|model|ac|tran)\s|SHEET \d)/im, /^(\.ends?\b|SYMBOL )/im],
    'It is a SPICE circuit, not its results. Run an AC analysis, and export that.',
  ],
];

/** Names a file that people open by mistake for what it is, with the way on. */
export function refuseOtherKinds(source: Source) {
  const head = source.bytes.subarray(0, 2000);
  const first = String.fromCharCode(...head.subarray(0, 8));
  // UTF-16 has zeros too, but no other control characters.
  const isBinary = head.some((byte) => byte > 0 && byte < 9);
  for (const [start, name, what] of BINARY)
    if (start?.test(first) || (isBinary && name?.test(source.name))) refuse(what);
  if (isBinary) return;
  const text = attempt(
    () => source.start,
    () => '',
  );
  for (const [signs, what] of TEXT) if (signs.every((sign) => sign.test(text))) refuse(what);
}
