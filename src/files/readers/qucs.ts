import { group } from 'd3-array';
import { quoted, refuse } from '../../text/refusal';
import { splitComplex } from '../columns/complex-cells';
import { pairHeadings } from '../columns/sheet';
import { eachLine, refuseAt } from '../text';
import { sheetOfArrays, type ResultArray } from './arrays';
import type { Reader } from './reader';

interface Variable {
  readonly name: string;
  readonly line: number;
  /** The variables that it depends on, the fastest first; none for one that is swept. */
  readonly axes: readonly string[];
  readonly values: string[];
}

/** Qucs leaves out an imaginary part that is 0, so S, Z and Y count as complex without one. */
function toArray({ name, line, values }: Variable): ResultArray {
  const pairs = values.map((value) => splitComplex(value)?.cells);
  if (!pairs.some(Boolean) && !/^[SZY]\[\d+,\d+]$/.test(name))
    return { name, line, headings: [name], values: values.map((value) => [value]) };
  return {
    name,
    line,
    headings: pairHeadings(name, 'RI'),
    values: pairs.map((pair, k) => pair ?? [values[k]!, '0']),
  };
}

/** A dataset of Qucs or Qucs-S. */
export const qucs: Reader = {
  recognises: ({ start }) => /^\s*<Qucs/i.test(start),
  read(source) {
    if (!/^\s*<Qucs\w* Dataset/i.test(source.start))
      refuse(
        'It is a Qucs schematic or display, not its results. Simulate it, and open the .dat file.',
      );
    const variables: Variable[] = [];
    eachLine(source, (whole, line) => {
      const content = whole.trim();
      const [tag, name = '', ...axes] = content.startsWith('<')
        ? content.slice(1, -1).trim().split(/\s+/)
        : [];
      if (tag === 'indep' || tag === 'dep')
        variables.push({ name, line: line + 1, axes: tag === 'dep' ? axes : [], values: [] });
      else if (content && !tag) variables.at(-1)?.values.push(content);
    });
    const byName = new Map(variables.map((variable) => [variable.name, variable]));
    const swept = variables.filter(({ axes }) => axes.some((axis) => /freq/i.test(axis)));
    if (swept.length === 0)
      refuse(
        'Nothing in it runs over frequency. Add an S-parameter or AC simulation to the schematic.',
      );
    return [...group(swept, ({ axes }) => axes.join()).values()].map((own) => {
      const { axes, line } = own[0]!;
      const lists = axes.map(
        (name) =>
          byName.get(name) ?? refuseAt(line - 1, `the values of ${quoted(name)} are missing`),
      );
      return sheetOfArrays('', '', lists, own.map(toArray));
    });
  },
};
