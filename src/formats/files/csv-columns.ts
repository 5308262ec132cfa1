import type { NumberFormat } from '../../network/data/data-file';
import { FREQUENCY_POWERS } from './text';

type Part = 're' | 'im' | 'db' | 'loss' | 'size' | 'degrees' | 'radians';

/** What a heading says. `of` is S11, S21 and so on, Z or Y; empty where the heading does not say. */
interface Column {
  readonly of: string;
  readonly part: Part | 'frequency' | undefined;
  /** Of the unit's prefix. */
  readonly power: number | undefined;
}

const PARTS: readonly (readonly [Part, RegExp])[] = [
  ['radians', / rad(ians?)? /],
  ['degrees', / (deg(rees?)?|ang(le)?|pha(se)?|arg|theta|returnphase) |[°º∠]/],
  ['re', / (re|real) /],
  ['im', / (im|imag|imaginary) /],
  ['loss', / (rl|return ?loss) /],
  ['db', / (db|log ?mag|log) /],
  ['size', / (mag(nitude)?|lin ?mag|abs|lin|rho) |\|/],
];

function columnOf(heading: string): Column {
  const lower = heading.normalize('NFKC').toLowerCase();
  const words = ` ${lower
    .replace(/s[[(_ ]?([1-9]),?([1-9])(?!\d)/, ' s$1$2 ')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/(?<=freq|frequency)(?=[kmgt]?hz)/, ' ')} `;
  const unit = / ([kmgt]?hz) /.exec(words)?.[1];
  if (unit || / (f|freq\p{L}*|fréq\p{L}*|frec\p{L}*|stimulus) /u.test(words)) {
    return { of: '', part: 'frequency', power: FREQUENCY_POWERS.get(unit ?? '') };
  }
  const power = / k(ω|ohms?) /.test(words) ? 3 : / ms /.test(words) ? -3 : 0;
  if (/ (parallel|rp|xp|t[lp]|trans\w*) /.test(words)) return { of: '', part: undefined, power };
  if (/ (rs?|rin|resistance) /.test(words)) return { of: 'Z', part: 're', power };
  if (/ (j?xs?|xin|reactance) /.test(words))
    return { of: 'Z', part: lower.includes('|') ? undefined : 'im', power };
  if (/ (g|conductance|b|susceptance) /.test(words) && / m?s /.test(words))
    return { of: 'Y', part: / (g|conductance) /.test(words) ? 're' : 'im', power };
  const entry = / (s\d\d) /.exec(words)?.[1]?.toUpperCase();
  const named = / (z|zin|z11|zs|impedance) /.test(words)
    ? 'Z'
    : / (y|yin|y11|admittance) /.test(words)
      ? 'Y'
      : '';
  const isReflection = / (γ|gamma|rho|refl\w*|rl|return\w*) /.test(words);
  return {
    of: entry ?? (named || (isReflection ? 'S11' : '')),
    part: PARTS.find(([, pattern]) => pattern.test(words + lower))?.[0],
    power,
  };
}

/** A column, and the way from its number to the one that is kept. */
export interface Source {
  readonly index: number;
  readonly power: number;
  readonly factor: number;
}

export interface Plan {
  readonly frequency: { readonly index: number; readonly power: number | undefined };
  readonly parameter: 'S' | 'Z' | 'Y';
  readonly format: NumberFormat;
  /** Two for each entry of the matrix, by rows; null for one that was not measured. */
  readonly sources: readonly (Source | null)[];
  /** The column of a return loss, whose sign differs between instruments. */
  readonly loss?: number;
}

const FORMATS = [
  ['RI', ['re'], ['im']],
  ['DB', ['db', 'loss'], ['degrees', 'radians']],
  ['MA', ['size'], ['degrees', 'radians']],
] as const;

/** Which columns hold the network; null if the headings name no frequency or no complete pair. */
export function planColumns(headings: readonly string[]): Plan | null {
  const columns = headings.map(columnOf);
  const index = columns.findIndex(({ part }) => part === 'frequency');
  if (index < 0) return null;
  // A bare "phase" or "imag" belongs to the quantity beside it, and bare columns alone to S₁₁.
  const owners = columns.map(
    ({ of, part }, k) =>
      of || (/^(im|degrees|radians)$/.test(part ?? '') && columns[k - 1]?.of) || 'S11',
  );
  const source = (of: string, parts: readonly string[]): Source | null => {
    const at = columns.findIndex(({ part }, k) => owners[k] === of && parts.includes(part ?? ''));
    const column = columns[at];
    return column
      ? {
          index: at,
          power: column.power ?? 0,
          factor: column.part === 'radians' ? 180 / Math.PI : 1,
        }
      : null;
  };
  // R and X come before a reflection, since they need no reference impedance.
  const choices = [
    [['S11', 'S12', 'S21', 'S22'], FORMATS] as const,
    [['Z'], FORMATS.slice(0, 1)] as const,
    ...['S11', 'S22', 'S33', 'S44', 'Z', 'Y'].map((of) => [[of], FORMATS] as const),
  ];
  for (const [entries, formats] of choices) {
    for (const [format, firstParts, secondParts] of formats) {
      const pairs = entries.map((of) => {
        const pair = [source(of, firstParts), source(of, secondParts)];
        return pair.includes(null) ? [null, null] : pair;
      });
      const [first] = pairs[0] ?? [];
      if (!first || pairs[2]?.[0] === null) continue;
      return {
        frequency: { index, power: columns[index]?.power },
        parameter: entries[0]?.charAt(0) as Plan['parameter'],
        format,
        sources: pairs.flat(),
        loss: columns[first.index]?.part === 'loss' ? first.index : undefined,
      };
    }
  }
  return null;
}
