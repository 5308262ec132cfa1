/** `away` is scrolled out of sight; `hidden` has no place on the page at all. */
export type Presence = 'seen' | 'away' | 'hidden';

interface Watch {
  isHidden: boolean;
  isAway: boolean;
}

const watches = new WeakMap<Element, Watch>();

function watch(pane: Element, onChange: () => void): Watch {
  const found = { isHidden: false, isAway: false };
  const set = (change: Partial<Watch>) => {
    Object.assign(found, change);
    onChange();
  };
  // This one reports before the next paint, so a pane never comes back with old numbers.
  new ResizeObserver((entries) =>
    set({ isHidden: entries.at(-1)!.contentRect.width === 0 }),
  ).observe(pane);
  new IntersectionObserver((entries) => set({ isAway: !entries.at(-1)!.isIntersecting }), {
    rootMargin: '40px',
  }).observe(pane);
  watches.set(pane, found);
  return found;
}

/** A way to ask, at no cost, whether the pane that holds a node can be seen. */
export function presenceOf(node: Element | null, onChange: () => void): () => Presence {
  const pane = node?.closest('.pane');
  const found = pane && (watches.get(pane) ?? watch(pane, onChange));
  return () => (found?.isHidden ? 'hidden' : found?.isAway ? 'away' : 'seen');
}
