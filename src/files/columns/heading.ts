import { findTerm, isRatio, TRANSMISSION } from './heading-terms';
import { term, type ColumnMeaning, type Part, type Term } from './column-meaning';
import { readUnit, unit, type ColumnUnit } from './units';

const words = (list: string) => new RegExp(`^(?:${list})$`, 'u');

const has = (all: readonly string[], pattern: RegExp) => all.some((word) => pattern.test(word));

/** The first that a heading has counts: "Phase (rad) of the magnitude" is an angle. */
const PARTS: readonly (readonly [Part, RegExp])[] = [
  [
    'angle',
    words('c?ang|angle|c?ph|phs|pha|phase|arg|θ|theta|φ|phi|deg|degrees?|rad|radians?|winkel|∠'),
  ],
  ['re', words('re|real|realteil')],
  ['im', words('im|imag|imaginary|imaginärteil')],
  ['vswr', words('v?swr|ros')],
  ['loss', words('rl|loss|il|tl')],
  ['db', words('db|db20|log|logmag|mlog')],
  [
    'size',
    words(
      'mag|magn|magnitude|lin|linear|linmag|mlin|abs|absolute|mod|modulus|ampl?|amplitude|betrag|rho|ρ|\\|',
    ),
  ],
];

/** Names that give the quantity, and perhaps the part too. */
const NAMES: readonly (readonly [RegExp, Term, Part?])[] = [
  [words('rp'), term('Z'), 'rp'],
  [words('xp'), term('Z'), 'xp'],
  [words('lp'), term('Z'), 'lp'],
  [words('cp'), term('Z'), 'cp'],
  [words('ls|l|inductance'), term('Z'), 'ls'],
  [words('cs|c|capacitance'), term('Z'), 'cs'],
  [words('rs?|rin|rseries|esr|resistance'), term('Z'), 're'],
  [words('j?xs?|xin|xseries|reactance'), term('Z'), 'im'],
  [words('gp?|conductance'), term('Y'), 're'],
  [words('j?bp?|susceptance'), term('Y'), 'im'],
  [words('q'), term('Z'), 'q'],
  [words('d|df|tan|tand|tanδ|tandelta|dissipation'), term('Z'), 'd'],
  [words('z|zin|zs|zl|za|zant|zload|impedance|impedanz'), term('Z')],
  [words('zout'), term('Z', 'out')],
  [words('y|yin|admittance'), term('Y')],
  [words('yout'), term('Y', 'out')],
  [words('t[lp]|il|insertion|trans\\p{L}*|thru|through'), TRANSMISSION],
  [words('γ|gamma|rho|ρ|refl\\p{L}*|rl|return|v?swr'), term('S')],
];

const IN_PARALLEL: Partial<Record<Part, Part>> = { re: 'rp', im: 'xp', ls: 'lp', cs: 'cp' };

const FREQUENCY = words('f|fq|frq|(?:ac)?fr[eé][qck]\\p{L}*|stimulus|частота|频率|周波数');
const UNUSED = words(
  'delay|gd|gain|ga|fb|efficiency|eff|temp|temperature|date|timestamp|limit|error|err|uncertainty|dev|mismatch|power|db10|conj|nf|nfmin|fmin|sopt|rn|noise|stab\\p{L}*',
);
/** "Source 1" counts something; "Source 1 real" is a value. */
const COUNTER = words('index|no|pt|src|source');
const FILLER = words(
  'series|ser|parallel|par|equivalent|in|input|load|ant|antenna|port|trc|trace|tr|ch|meas\\p{L}*|data|value|part|of|coeff\\p{L}*|factor|delta|δ|norm\\p{L}*|unwrap\\p{L}*|ac|sp|v|u|j|\\d+',
);
const REFERENCE =
  /(?<![a-z])(?:z_?[0o]\d?(?![a-z\d,_-]|_\d)|z_?ref|ref\w*[ ._]*(?:imp|res|z)\w*|port[ _]*(?:z|imp\w*)|^ref(?:erence)?(?![a-z]))/i;

/** A unit in brackets, after a slash or a comma, or spelled so that it can be nothing else. */
function findUnit(heading: string): { unit?: ColumnUnit; rest: string } {
  const places = [...heading.matchAll(/[([]([^()[\]]+)[)\]]|[/,] ?([^\s/,()[\]]+)$/g)].reverse();
  for (const [found, inside, after] of places) {
    const stated = readUnit((inside ?? after ?? '').replace(/^[±+/-]+/, ''));
    // A lone letter in brackets is a prefix only by chance: re(Z), mag(S), V(p).
    const isName = /^(?:re|im|real|imag|mag|abs|arg|ang\w*|db|ph\w*|[vi])$/i.test(
      heading.split(found)[0]!.trimStart(),
    );
    if (
      stated &&
      !(isName && /^\(\w{1,2}\)$/.test(found) && stated.base !== 'dB') &&
      (stated.base !== '' || /U\W?$/.test(found))
    )
      return { unit: stated, rest: heading.replace(found, ' ') };
  }
  const [spelled] =
    /(?:(?<![a-z])|(?<=freq|frequency|^f))(?:[kmgt]?hz|[kmM]?(?:ohms?|Ω))(?![a-z])|°|(?<=[ _])(?:[pnuμm][HF]|[muμ]S)$/i.exec(
      heading,
    ) ?? [];
  return spelled
    ? { unit: readUnit(spelled), rest: heading.replace(spelled, ' ') }
    : { rest: heading };
}

/** In lower case. Run-together names come apart: "zreal", "reTrc1", "Returnloss". */
const wordsIn = (text: string) =>
  text
    .replace(/dB(?!\d)/g, ' db ')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace('loss tangent', 'tan')
    .replace(
      /(?<![a-z])(z|y|zin|return|transmission|insertion|gamma|refl|group)(real|imag|re|im|mag|phase|ang|loss|delay)(?![a-z])/g,
      '$1 $2',
    )
    .replace(/(?<![a-z])(real|imag|re|im|mag|abs|arg)(z|y|zin|trc|mem)(?![a-z])/g, '$1 $2')
    .replace(/(?<![a-z])([rx])(parallel|par)(?![a-z])/g, '$1 $2')
    .match(/db[12]0|\p{L}+|\d+|[|∠]/gu) ?? [];

function partIn(all: readonly string[], stated: ColumnUnit | undefined): Part | undefined {
  if (stated?.base === '°' || stated?.base === 'rad') return 'angle';
  const named = PARTS.find(([, pattern]) => has(all, pattern))?.[0];
  return stated?.base === 'dB' && (!named || named === 'size') ? 'db' : named;
}

function referenceMeaning(
  heading: string,
  part: Part | undefined,
  stated: ColumnUnit | undefined,
): ColumnMeaning {
  const port = /(?:z_?[0o]|portz)\s*(?:[([]([^()[\]]+)[)\]]|(\d))/i.exec(heading);
  const name = port?.[1] ?? port?.[2];
  if (part === 'angle' || part === 'db' || /\balt|swr/i.test(heading)) return { role: 'unused' };
  const isPort = name !== undefined && !readUnit(name) && !/^(re|im)/i.test(name);
  return {
    role: part === 'im' ? 'reference-im' : 'reference',
    term: isPort ? term('Z', name) : undefined,
    unit: stated,
  };
}

/** What the words beside a matrix entry, or without one, say that the column is. */
function valueMeaning(
  all: readonly string[],
  entry: Term | undefined,
  stated: ColumnUnit | undefined,
): ColumnMeaning {
  const part = partIn(all, stated);
  const [, named, own] = NAMES.find(([pattern]) => has(all, pattern)) ?? [];
  const isCircuit = named && named.letter !== 'S';
  if (entry && isCircuit && entry.to !== entry.from) return { role: 'unused' };
  const of =
    entry && isCircuit && entry.letter === 'S' ? term(named.letter, entry.to) : (entry ?? named);
  const isParallel = has(all, /^par(allel)?$/);
  const isBoth = all.includes('r') && all.includes('jx');
  const role =
    own === 'im' && part === 'size'
      ? 'unsigned'
      : own && !isBoth && part !== 'angle'
        ? (isParallel && of?.letter === 'Z' && IN_PARALLEL[own]) || own
        : (part ?? (of ? 'size' : 'unknown'));
  const isKnown = (word: string) =>
    FILLER.test(word) ||
    [...PARTS.map(([, p]) => p), ...NAMES.map(([p]) => p)].some((p) => p.test(word));
  const isOfNoKind =
    (own === 'ls' || own === 'cs') && !isParallel && !has(all, /^([lc]s|ser(ies)?)$/);
  const isNormalised = of?.letter !== 'S' && role !== 'angle' && has(all, /^norm/);
  const angleUnit = has(all, /^rad/) ? unit('rad') : has(all, /^deg/) ? unit('°') : undefined;
  const isLinear = role === 'size' && of?.letter === 'S' && has(all, /^(m?lin|rho|ρ)/);
  return {
    role,
    term: of,
    unit: isNormalised
      ? unit('×Z₀')
      : (stated ?? (role === 'angle' ? angleUnit : isLinear ? unit('') : undefined)),
    isGuess: isOfNoKind || (!entry && !all.every(isKnown)),
  };
}

const LONGEST = 300;

/** As in "S11 (75 ohm)". */
export const REFERENCE_IN_HEADING =
  /[([@]\s?(?:(?:ref\w*|z_?[0o])\W{0,3})?(\d+(?:\.\d+)?) ?(?:ohms?|Ω)[)\]]?/i;

/** What one heading says by itself. */
export function readHeading(heading: string): ColumnMeaning {
  const [text = '', variation] = heading
    .slice(0, LONGEST)
    .replaceAll('º', '°')
    .normalize('NFKC')
    .replace(REFERENCE_IN_HEADING, ' ')
    // Impedance spectroscopy writes Z′ and Z″ for the two parts.
    .replace(/\b([ZY])(?:['′’]{2}|")(?:\(b\))?/, '$1 im')
    .replace(/\b([ZY])['′’](?:\(a\))?/, '$1 re')
    .split(/ - (?=\S+=)/);
  const meaning = plainMeaning(text);
  // The sign of a simulator's ratio is judged by its numbers.
  const isNegated = /^[-−–] ?[\p{L}(|]|\([-−–]\p{L}/u.test(text) && !isRatio(text);
  return {
    ...meaning,
    variation,
    ...(isNegated && (meaning.role === 'size' ? { isGuess: true } : { isNegated })),
    ...(/(?<![a-z])mem(ory|(?![a-z]))/i.test(text) && { isMemory: true }),
  };
}

function plainMeaning(text: string): ColumnMeaning {
  const found = findTerm(text);
  // Qucs writes "r S[1,1]" and "i S[1,1]".
  const rest = (found?.rest ?? text)
    .replace(found ? /^[rR] (?= *$)|(?<=_)r$/ : /^r (?=[A-Z]\w*$)/, 're ')
    .replace(found ? /^[iI] (?= *$)|(?<=_)i$/ : /^i (?=[A-Z]\w*$)/, 'im ');
  // A simulator's node or source, as in V(in) or Zin(v1), is no word of the heading.
  const { unit: stated, rest: bare } = findUnit(
    rest.replace(/(?<=(?:^|\b[zy](?:in|out)|\bv?swr) ?)\((?!imag|im\))[vi]\w+\)/i, ' '),
  );
  const all = wordsIn(bare);
  if (!found) {
    if (has(all, FREQUENCY) && !partIn(all, undefined)?.match(/re|im|db/) && !/f\/b/i.test(text))
      return { role: 'frequency', unit: stated };
    if (stated?.base === 'Hz' || stated?.base === 'rad/s')
      return { role: 'frequency', unit: stated, isGuess: all.length > 0 };
    if (/^(time|t|distance|length)$/.test(all.join())) return { role: 'time' };
    if (REFERENCE.test(text) && !/\/ ?z_?[0o]/i.test(text))
      return referenceMeaning(text, partIn(all, stated), stated);
  }
  if (has(all, COUNTER) && !found && !stated && !partIn(all, stated)) return { role: 'unused' };
  if (has(all, UNUSED) || stated?.base === 'other' || /\^|²|f\/b|\b1 ?- ?[a-z|]/i.test(rest))
    return { role: 'unused' };
  const isOverZ0 = /\/ ?z_?[0o]/i.test(bare);
  return valueMeaning(
    isOverZ0 ? [...wordsIn(bare.replace(/\/ ?z_?[0o]/i, '')), 'norm'] : all,
    found?.term,
    stated,
  );
}
