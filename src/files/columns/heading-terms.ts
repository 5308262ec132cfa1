import { term, type Term } from './column-meaning';

const START = String.raw`(?:(?<![a-z])|(?<=re|im|db|mag|ang|abs|arg|real|imag|phase))`;
const NAME = String.raw`\s*([^(),[\]]+?)\s*`;
const NUMBERED = String.raw`(\d+(?:\(\d+\))?)`;

/** S(in,out) and S[2][1]; S2,1 and S_2_1; S21. */
const SPELLINGS = [
  String.raw`([szy])t?\s*[([]${NAME}(?:,|\]\[)${NAME}[)\]]`,
  String.raw`([szy])_?${NUMBERED}[_,-]${NUMBERED}`,
  String.raw`([szy])[_ [(]?([1-9])([1-9])(?!\d)`,
].map((pattern) => new RegExp(START + pattern, 'i'));

const MIXED_MODE = new RegExp(String.raw`${START}s_?([dcs])([dcs])_?(\d)(\d)(?!\d)`, 'i');

const SIGNAL = String.raw`\(?-?(?:[vi]x?\([^()]*\)|\w+#branch|[\w.]+\.[vi]\b)\)?`;
const RATIO = new RegExp(`-?(${SIGNAL})\\s*/\\s*(${SIGNAL})`, 'i');
const isCurrent = (signal: string) => /^\(?-?ix?\(|#branch|\.i\)?$/i.test(signal);

/** What gets through, where no ports are named. It pairs with no reflection. */
export const TRANSMISSION = term('S', 'out', '');

/** A matrix entry or a simulator's ratio in a heading, and the rest of the heading. */
export function findTerm(heading: string): { term: Term; rest: string } | null {
  const mixed = MIXED_MODE.exec(heading);
  if (mixed) {
    const port = (k: number) => `${mixed[k]!.toUpperCase()}${mixed[k + 2]}`;
    return { term: term('S', port(1), port(2)), rest: heading.replace(mixed[0], ' ') };
  }
  for (const pattern of SPELLINGS) {
    const [found, letter = '', to = '', from = ''] = pattern.exec(heading) ?? [];
    if (found)
      return {
        term: term(letter.toUpperCase() as Term['letter'], to, from),
        rest: heading.replace(found, ' '),
      };
  }
  const [ratio, above = '', below = ''] = RATIO.exec(heading) ?? [];
  if (!ratio) return null;
  const of =
    isCurrent(above) === isCurrent(below) ? TRANSMISSION : term(isCurrent(below) ? 'Z' : 'Y');
  return { term: of, rest: heading.replace(ratio, ' ') };
}

/** For a simulator's V/I, whose sign depends on which way the current is counted. */
export const isRatio = (heading: string) => RATIO.test(heading);

/** SPICE counts a source's current into it, so this V/I is the negative of what the source drives. */
export const isSourceRatio = (heading: string) =>
  isRatio(heading) && /\bi\(v|\bv\w*#branch/i.test(heading) && !/-\(?[vi]/i.test(heading);
