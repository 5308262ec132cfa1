import { complex } from '../math/complex';
import { isMeasured, removedLine } from '../network/data/measured';
import {
  EMPTY_DESIGN,
  MAX_ELEMENTS,
  MAX_REPEAT,
  POWER_LIMITS,
  type Design,
  type Element,
} from '../network/circuit/design';
import type { LineValues } from '../network/kinds/lines';
import { type IdealLine } from '../network/lines/line';
import { POSITIVE, type Context } from '../network/circuit/parameter';
import { attempt, quoted, refuse } from '../text/refusal';
import { realCodec, splitOnce, type LeaveOut } from './codec';
import { loadCodec, sweepCodec, type DataShelf } from './data-keys';
import { readElement, writeElement } from './element';
import { readKeys, writeKeys, type KeyTable } from './key-table';

const designKeys = (shelf: DataShelf = new Map()): KeyTable<Omit<Design, 'elements'>> => ({
  z0: ['z0', realCodec(POSITIVE)],
  frequency: ['f', realCodec(POSITIVE, 'Hz')],
  load: ['load', loadCodec(shelf)],
  source: ['source', loadCodec(shelf)],
  repeat: ['repeat', realCodec({ min: 1, max: MAX_REPEAT, whole: true })],
  sweep: ['sweep', sweepCodec],
  power: ['power', realCodec(POWER_LIMITS)],
});

/** It is written as a line's keys are. A line with one of them missing would be another line. */
const throughKey = (context: Context): KeyTable<{ through: LineValues | null }> => ({
  through: [
    'through',
    {
      read(text) {
        // A port extension may be negative, which no line can be.
        const positive = text.replace(/(^|,)deg=-/, '$1deg=');
        const { values } = readElement(`line:${positive}`, 0, context, new Map(), (piece, reason) =>
          refuse(`for ${piece}, ${reason}`),
        ) as Element<'line'>;
        return positive === text
          ? values
          : ({ ...values, deg: 0 - (values as IdealLine).deg! } as LineValues);
      },
      write: (values) =>
        splitOnce(writeElement({ id: 0, kind: 'line', bypassed: false, values }), ':')[1],
    },
  ],
});

/** Takes a design's keys out of `pieces`. */
export function readDesign(
  pieces: Map<string, string>,
  elementTexts: readonly string[],
  shelf: DataShelf,
  leaveOut: LeaveOut,
): Design {
  const given = readKeys(designKeys(shelf), pieces, leaveOut);
  const settings = { ...EMPTY_DESIGN, load: complex(given.z0 ?? EMPTY_DESIGN.z0), ...given };
  const { through } = readKeys(throughKey(settings), pieces, leaveOut);
  if (through && isMeasured(settings.load)) settings.load = { ...settings.load, through };
  else if (through)
    leaveOut('The line of “through”', 'it is taken off a measured load, and there is none');

  const elements: Element[] = [];
  for (const [place, text] of elementTexts.entries()) {
    if (elements.length === MAX_ELEMENTS) {
      leaveOut(
        `Every element from number ${place + 1} on`,
        `the limit is ${MAX_ELEMENTS} elements`,
      );
      break;
    }
    attempt(
      () => elements.push(readElement(text, elements.length, settings, shelf, leaveOut)),
      (reason) => leaveOut(`Element ${place + 1}, ${quoted(text)},`, reason),
    );
  }

  return { ...settings, elements };
}

export const writeDesign = (design: Design) => [
  ...writeKeys(designKeys(), design, { z0: EMPTY_DESIGN.z0, repeat: EMPTY_DESIGN.repeat }),
  ...writeKeys(throughKey(design), { through: removedLine(design.load) ?? null }, {}),
  ...design.elements.map((element) => `e=${writeElement(element)}`),
];

/** The checksum of the data that one `key=value` of a design names, if it names any. */
export const dataNamedBy = (piece: string) =>
  (/^(?:source|load)=file:(\w+)/.exec(piece) ?? /^e=file:.*\bdata=(\w+)/.exec(piece))?.[1];
