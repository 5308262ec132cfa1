import { counted } from '../../text/display';
import { quoted } from '../../text/refusal';
import { checkSize, inHertz, type Sheet } from '../columns/sheet';
import { refuseAt } from '../text';

/** A variable that a simulator sweeps. */
export interface Axis {
  readonly name: string;
  readonly values: readonly string[];
}

/** A result at every point of some axes, with one or two cells a point. */
export interface ResultArray {
  readonly name: string;
  readonly headings: readonly string[];
  /** Where its first value stands. */
  readonly line: number;
  readonly values: readonly (readonly string[])[];
}

/** A row for each point of the axes, of which the first varies fastest. */
export function sheetOfArrays(
  label: string,
  title: string,
  axes: readonly Axis[],
  arrays: readonly ResultArray[],
): Sheet {
  const points = axes.reduce((product, { values }) => product * values.length, 1);
  const headings = [...axes.map(({ name }) => name), ...arrays.flatMap((array) => array.headings)];
  for (const {
    name,
    line,
    values: { length },
  } of arrays) {
    if (length !== points)
      refuseAt(
        line,
        `${quoted(name)} has ${counted(length, 'value')} for ${counted(points, 'point')}${length < points ? '. The file may be cut short' : ''}`,
      );
  }
  checkSize(headings.length, headings.length * points, arrays[0]!.line);
  const rows = arrays[0]!.values.map((_, point) => {
    let rest = point;
    const place = axes.map(({ values }) => {
      const value = values[rest % values.length]!;
      rest = Math.floor(rest / values.length);
      return value;
    });
    const cells = arrays.flatMap(({ headings: own, values }) =>
      own.map((__, k) => values[point]![k] ?? ''),
    );
    return { line: arrays[0]!.line + point, cells: [...place, ...cells] };
  });
  return inHertz({ label, title, headings, rows });
}
