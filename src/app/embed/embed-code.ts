import { EMPTY_DESIGN, type Design } from '../../network/circuit/design';
import { DEFAULT_VIEW } from '../../link/default-view';
import { currentLink } from '../../state/current-link';
import { useStore } from '../../state/store';
import { copyLink } from '../sharing';

/** Both pictures and every element's sliders. */
export const usualEmbed = ({ elements }: Design) => [
  'plane',
  'sphere',
  ...elements.map((_, k) => String(k + 1)),
];

export function copyEmbedCode(parts: readonly string[]) {
  const height = parts.includes('sweep') || useStore.getState().lesson ? 700 : 520;
  const frame = (url: string) =>
    `<iframe src="${url.replaceAll('&', '&amp;').replaceAll('"', '%22')}" title="Smith Sphere" width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`;
  const embedded = () => {
    const { design, view } = useStore.getState();
    const { lesson } = currentLink();
    // The design that the lesson would return to is none of the readers' business.
    return lesson
      ? {
          design: EMPTY_DESIGN,
          view: { ...DEFAULT_VIEW, embed: ['plane'] },
          lesson: { ...lesson, isAlone: false },
        }
      : { design, view: { ...view, embed: parts, full: null } };
  };
  copyLink(embedded, 'Embed code', frame);
}
