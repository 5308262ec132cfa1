import { greatest } from 'd3-array';
import { abs, complex } from '../math/complex';
import type { Span } from '../network/data/data-file';
import type { Plan } from './device';
import { fail } from './fault';
import { PROMPT } from './probe';

/** Where the reply to a command ends: at the first prompt after its echo. A banner and its prompt may come before. */
export function replyLength(text: string, command: string) {
  if (!text.endsWith(PROMPT)) return 0;
  return text.includes(`${command}\r\n`) ? text.length : 0;
}

/** The lines between the echo and the prompt. */
export function linesOf(reply: string, command: string): string[] {
  const start = reply.indexOf(`${command}\r\n`) + command.length;
  return reply
    .slice(start, -PROMPT.length)
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '');
}

export const isUnknownCommand = (lines: readonly string[], command: string) =>
  lines.some(
    (line) => line.trim() === `${command.split(' ')[0]}?` || /not recogni[sz]ed/i.test(line),
  );

export const isUsage = (lines: readonly string[]) => lines.some((line) => /^usage:/i.test(line));

/** One firmware can be set to print decimal commas. */
const NUMBER = /^[-+]?\d{1,12}(?:[.,]\d{1,20})?(?:e[-+]?\d{1,2})?$/i;

/** An error is a line of words. Anything else that is not numbers has been damaged. */
function refuseRows(lines: readonly string[]): never {
  const [first = ''] = lines;
  return lines.length <= 2 && /^[a-z][ -~]{8,100}$/i.test(first) && first.includes(' ')
    ? fail('refused', first)
    : fail('garbled');
}

/** Rows of so many numbers. */
export const rowsOf = (lines: readonly string[], width: number): number[][] =>
  lines.map((line) => {
    const fields = line.trim().split(/ +/);
    return fields.length === width && fields.every((field) => NUMBER.test(field))
      ? fields.map((field) => Number(field.replace(',', '.')))
      : refuseRows(lines);
  });

/** Far past what any analyser reads, even with an amplifier between its ports. */
const LARGEST = 1e6;

export function complexAt(row: readonly number[], at: number) {
  const value = complex(row[at]!, row[at + 1]);
  return abs(value) < LARGEST ? value : fail('garbled');
}

/** They must be whole, never fall, and span what was asked for, give or take old firmware's rounding. */
export function isOnGrid(frequencies: readonly number[], { start, stop }: Span) {
  const slack = Math.max(frequencies.length, 1e-6 * stop);
  const step = (stop - start) / (frequencies.length - 1);
  return (
    frequencies.length > 1 &&
    frequencies.every((f, k) => Number.isInteger(f) && Math.abs(f - start - k * step) <= slack)
  );
}

export const checkedFrequencies = (frequencies: number[], span: Span) =>
  isOnGrid(frequencies, span) ? frequencies : fail('garbled');

/** `start stop points`; null for anything else, such as old firmware's centre and span. */
export function planIn(lines: readonly string[]): Plan | null {
  const [, start, stop, points] = (
    /^(\d{1,11}) (\d{1,11}) (\d{1,5}) *$/.exec(lines[0] ?? '') ?? []
  ).map(Number);
  return start && stop && points ? { start, stop, points } : null;
}

/** In hertz; null where the firmware does not tell. */
export const bandwidthIn = (lines: readonly string[]) =>
  Number(/\((\d{1,6}) ?Hz\)/.exec(lines.join())?.[1]) || null;

const MODELS =
  /SV\d{4}\w?|(?:JNCRadio[ _])?VNA[ _]3G|NanoVNA(?:[- _]?(?:H ?4|H|F(?:[ _]V\d)?)\b)?/gi;

/** The longest model's name in the free text of `info`. */
export const modelIn = (lines: readonly string[]) =>
  greatest(lines.join(' ').match(MODELS) ?? [], ({ length }) => length)
    ?.replaceAll('_', ' ')
    .replace('H 4', 'H4') ?? 'NanoVNA';
