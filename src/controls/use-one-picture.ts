import { fullPane } from '../state/picture';
import { useStore } from '../state/store';
import { SCREENS, useMedia } from '../ui/use-media';

/** Whether the app shows one picture at a time, with tabs to choose it. */
export function useOnePicture(): boolean {
  const isNarrow = useMedia(SCREENS.narrow);
  return useStore((state) => isNarrow && !fullPane(state) && !state.view.embed);
}
