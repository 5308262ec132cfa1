import { cssColour } from './colours';

const resolved = new Map<string, readonly [number, number, number]>();

/** A theme colour as red, green and blue from 0 to 1, for drawing that cannot use CSS. */
export function colourChannels(name: string, isDark: boolean) {
  const key = `${name} ${isDark}`;
  let channels = resolved.get(key);
  if (!channels) {
    const probe = document.body.appendChild(document.createElement('span'));
    probe.style.colorScheme = isDark ? 'dark' : 'light';
    probe.style.color = cssColour(name);
    const [r = 0, g = 0, b = 0] =
      getComputedStyle(probe)
        .color.match(/[\d.]+/g)
        ?.map(Number) ?? [];
    probe.remove();
    resolved.set(key, (channels = [r / 255, g / 255, b / 255]));
  }
  return channels;
}
