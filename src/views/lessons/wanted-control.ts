import { SCREENS } from '../../ui/use-media';

const controlNamed = (name: string) => {
  const control = document.querySelector(`main [aria-label="${name}"]`);
  return (
    control?.closest<HTMLElement>('.card, .player, .sweep-plot, .load-map, .segmented') ?? undefined
  );
};

/** Rings a control and scrolls it into view, as soon as its code has come. It returns the way to stop. */
export function ringControl(name: string) {
  let found: HTMLElement | undefined;
  const look = () => {
    if (found?.isConnected) return;
    found = controlNamed(name);
    found?.setAttribute('data-wanted', '');
    // In one column that would scroll the text away, so there it waits to be asked.
    if (!matchMedia(SCREENS.narrow).matches) found?.scrollIntoView({ block: 'nearest' });
  };
  const observer = new MutationObserver(look);
  observer.observe(document.body, { childList: true, subtree: true });
  look();
  return () => {
    observer.disconnect();
    found?.removeAttribute('data-wanted');
  };
}

export function focusControl(name: string) {
  const holder = controlNamed(name);
  const input = `input[aria-label="${name}"]`;
  holder?.scrollIntoView({ block: 'nearest' });
  (
    holder?.querySelector<HTMLElement>(`${input}[type=range]`) ??
    holder?.querySelector<HTMLElement>(input) ??
    holder?.querySelector<HTMLElement>('input[type=range]') ??
    holder?.querySelector<HTMLElement>('input, [role=slider]')
  )?.focus();
}
