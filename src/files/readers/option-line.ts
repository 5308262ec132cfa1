import { NUMBER_FORMATS, type NumberFormat } from '../../network/data/data-file';
import { POSITIVE } from '../../network/kinds/parameter';
import { domainFault } from '../../text/element-reasons';
import { quoted } from '../../text/refusal';
import { PARAMETERS, type Table } from '../table';
import { FREQUENCY_POWERS, numberOf } from '../text';

export interface Options {
  /** Of the frequency unit. */
  readonly power: number;
  readonly parameter: Table['parameter'];
  readonly format: NumberFormat;
  /** Ohms: one for all ports, or one for each. */
  readonly resistances: readonly number[];
}

/** What follows the `#`. A string is the reason why it is no option line. */
export function readOptionLine(text: string): Options | string {
  if (text.length > 2000 && /[^\s,;"]/.test(text.slice(2000))) return 'the option line is too long';
  const words = text
    .slice(0, 2000)
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/\bR\s*=?(?=\s*[\d.])/i, 'R ')
    .split(/[\s,;"]+/)
    .filter((word) => word && !/^(ohms?|Ω)$/i.test(word));
  const found: { -readonly [K in keyof Options]?: Options[K] } = {};
  const resistances: number[] = [];
  let parameters = 0;
  for (const word of words) {
    const upper = word.toUpperCase();
    const parameter = PARAMETERS.find((letter) => letter === upper);
    const given = {
      power: FREQUENCY_POWERS.get(word.toLowerCase()),
      parameter,
      format: NUMBER_FORMATS.find((name) => name === upper),
      resistances: upper === 'R' ? resistances : undefined,
    };
    const [field, value] =
      Object.entries(given).find(([, candidate]) => candidate !== undefined) ?? [];
    if (parameter === 'S') parameters++;
    if (parameters > 1 || /^([mnµu]s|sec)$/i.test(word))
      return 'the sweep is in seconds, not frequency';
    if (/^dbm$/i.test(word)) return 'the sweep is in power, not frequency';
    if (field) {
      if (field in found) return `${quoted(word)} contradicts an earlier field of the option line`;
      Object.assign(found, { [field]: value });
    } else if (found.resistances) {
      const ohms = numberOf(word);
      if (!ohms || domainFault(ohms, POSITIVE))
        return `the reference ${quoted(word)} is not a positive real number`;
      resistances.push(ohms);
    } else
      return `${quoted(word)} is not a frequency unit, a parameter or a format of the option line`;
  }
  if (found.resistances?.length === 0) return 'the option line has R without a value';
  return { power: 9, parameter: 'S', format: 'MA', resistances: [50], ...found };
}
