import type { Design } from '../../network/circuit/design';
import { useStore } from '../../state/store';
import { copyLink } from '../sharing';

/** Both pictures and every element's sliders. */
export const usualEmbed = ({ elements }: Design) => [
  'plane',
  'sphere',
  ...elements.map((_, k) => String(k + 1)),
];

export function copyEmbedCode(parts: readonly string[]) {
  const height = parts.includes('sweep') ? 700 : 520;
  const frame = (url: string) =>
    `<iframe src="${url.replaceAll('&', '&amp;').replaceAll('"', '%22')}" title="Smith Sphere" width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`;
  const embedded = () => {
    const { design, view } = useStore.getState();
    return { design, view: { ...view, embed: parts, full: null } };
  };
  copyLink(embedded, 'Embed code', frame);
}
