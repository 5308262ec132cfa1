import { useCallback, useMemo, useSyncExternalStore } from 'react';

/** These repeat the queries of the style sheets. */
export const SCREENS = {
  narrow: '(max-width: 999px)',
  touch: '(pointer: coarse), (max-width: 480px)',
};

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

export function useMedia(query: string) {
  const list = useMemo(() => matchMedia(query), [query]);
  const subscribe = useCallback(
    (onChange: () => void) => {
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    [list],
  );
  return useSyncExternalStore(subscribe, () => list.matches);
}
