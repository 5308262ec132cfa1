import { groups } from 'd3-array';
import type { Kit } from '../network/parts/kit';
import { counted, shortQuantity } from './display';

/** "19 coils from 1 nH to 33 nH". */
export const kitSummary = ({ parts }: Kit) =>
  groups(parts, ({ kind }) => kind)
    .map(([kind, own]) => {
      const [low, high] = [own[0]!, own.at(-1)!].map(({ value }) =>
        shortQuantity(value, kind === 'l' ? 'H' : 'F'),
      );
      return `${counted(own.length, kind === 'l' ? 'coil' : 'capacitor')} ${low === high ? `of ${low}` : `from ${low} to ${high}`}`;
    })
    .join(', and ');

const MOST_NAMED = 3;
const MOST_REASONS = 6;

/** A sentence for each of the commonest reasons. */
export function leftOutText({ leftOut }: Kit): string[] {
  const all = groups(leftOut, ({ reason }) => reason).sort((a, b) => b[1].length - a[1].length);
  const rest = all.splice(MOST_REASONS).flatMap(([, files]) => files);
  return [
    ...all.map(([reason, files]) => {
      const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '';
      return `Left out ${files
        .slice(0, MOST_NAMED)
        .map(({ file }) => file)
        .join(', ')}${more}: ${reason}.`;
    }),
    ...(rest.length > 0
      ? [`Left out ${counted(rest.length, 'more file')}, for other reasons.`]
      : []),
  ];
}
