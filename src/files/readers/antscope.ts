import * as v from 'valibot';
import { jsonFields, refuse } from '../../text/refusal';
import type { Reader } from './reader';

const POINTS = v.object({
  Measurements: v.array(v.object({ fq: v.number(), r: v.number(), x: v.number() })),
});

/** RigExpert AntScope2's .asd: JSON, in megahertz and ohms. */
export const antScope: Reader = {
  recognises: ({ start }) => /^\s*\{/.test(start) && /"(DotsNumber|Measurements)"/.test(start),
  read({ text }) {
    const found = jsonFields(
      text,
      'It starts like an AntScope file, but its JSON is damaged or cut short.',
    );
    const parsed = v.safeParse(POINTS, found, { abortEarly: true });
    if (!parsed.success)
      refuse(
        `It is an AntScope file, but ${v.getDotPath(parsed.issues[0])} is missing or not a number.`,
      );
    const rows = parsed.output.Measurements.map(({ fq, r, x }, k) => ({
      line: k + 1,
      cells: [fq, r, x].map(String),
    }));
    return [{ label: '', title: '', headings: ['Frequency (MHz)', 'R', 'X'], rows }];
  },
};
