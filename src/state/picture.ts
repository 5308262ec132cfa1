import { create } from 'zustand';
import { setView, useStore, type State } from './store';

/** What can be the one picture of a narrow screen. */
export type Picture = 'plane' | 'sphere' | 'matrix' | 'sweep';

/** The tab that was chosen, and for which design. The link has only the choice between plane and sphere. */
const useChoice = create<{ picture?: Picture; opened?: number }>(() => ({}));

export function showPicture(picture: Picture) {
  useChoice.setState({ picture, opened: useStore.getState().opened });
  if (picture === 'plane' || picture === 'sphere') setView({ lead: picture });
}

export function usePicture(): Picture {
  const { picture, opened } = useChoice();
  return useStore((state) => {
    if (opened !== state.opened) return state.staging?.beside ?? state.view.lead;
    return picture === 'matrix' || picture === 'sweep' ? picture : state.view.lead;
  });
}

/** The pane that fills the window, if this workspace has it. */
export function fullPane({ view: { full, space, lead } }: State) {
  const isAbsent =
    space === 'bench'
      ? full !== lead && full !== 'panel' && full !== 'schematic'
      : full === 'schematic';
  return isAbsent ? null : full;
}

/** In pixels, as each was last on the screen. An export shows as much as that did. */
export const seenSizes: Partial<Record<'plane' | 'sphere', { width: number; height: number }>> = {};
