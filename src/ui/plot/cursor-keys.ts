/** The pixels by which a key moves a plot's cursor. */
export const CURSOR_KEYS: Record<string, number> = {
  ArrowLeft: -2,
  ArrowDown: -2,
  ArrowRight: 2,
  ArrowUp: 2,
  PageDown: -40,
  PageUp: 40,
  Home: -1e6,
  End: 1e6,
};
