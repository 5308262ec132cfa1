export const cssColour = (name: string) => `var(--${name})`;

/** Opaque, so that lines which lie on one another do not add up. */
export const faded = (name: string, strength: number) =>
  `color-mix(in srgb, ${cssColour(name)} ${Math.round(100 * strength)}%, ${cssColour('paper')})`;
