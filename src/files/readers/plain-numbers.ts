import { numberOf } from '../text';

const TAB = 9;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LARGE_E = 69;
const SMALL_E = 101;

const isDigit = (code: number) => code >= ZERO && code <= ZERO + 9;

/** The powers of ten that a double holds exactly. */
const TENS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * A line of nothing but decimal numbers, the first times a power of ten; otherwise undefined.
 * It gives what `numberOf` gives, but makes no string for each number: a large kit has millions.
 */
export function plainNumbers(line: string, firstPower: number): number[] | undefined {
  const numbers: number[] = [];
  const codeAt = (at: number) => (at < line.length ? line.charCodeAt(at) : SPACE);
  for (let at = 0; at < line.length; at++) {
    let code = codeAt(at);
    if (code === SPACE || code === TAB) continue;
    const from = at;
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) code = codeAt(++at);

    let whole = 0;
    let digits = 0;
    let beforePoint = -1;
    for (; ; code = codeAt(++at)) {
      if (isDigit(code)) {
        whole = 10 * whole + (code - ZERO);
        digits++;
      } else if (code === POINT && beforePoint < 0) beforePoint = digits;
      else break;
    }

    let exponent = 0;
    if (code === SMALL_E || code === LARGE_E) {
      code = codeAt(++at);
      const direction = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) code = codeAt(++at);
      if (!isDigit(code)) return undefined;
      for (; isDigit(code); code = codeAt(++at))
        exponent = 10 * exponent + direction * (code - ZERO);
    }
    if (digits === 0 || (code !== SPACE && code !== TAB)) return undefined;

    const shift = numbers.length === 0 ? firstPower : 0;
    const power = exponent + shift - (beforePoint < 0 ? 0 : digits - beforePoint);
    // One product or quotient of two exact numbers is rounded once, as the text's own value would be.
    if (whole > Number.MAX_SAFE_INTEGER || Math.abs(power) >= TENS.length)
      numbers.push(numberOf(line.slice(from, at), shift)!);
    else numbers.push(sign * (power < 0 ? whole / TENS[-power]! : whole * TENS[power]!) + 0);
  }
  return numbers;
}
