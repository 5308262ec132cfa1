import { create } from 'zustand';
import { setView, useStore, type State } from './store';

/** What can be the one picture of a narrow screen. */
export type Picture = 'plane' | 'sphere' | 'matrix' | 'sweep';

/** Another design or construction brings back the picture that it is about. */
const subjectOf = ({ opened, view }: State) => `${opened} ${view.construction}`;

/** The tab that was chosen, and for what. The link has only the choice between plane and sphere. */
const useChoice = create<{ picture?: Picture; subject?: string }>(() => ({}));

export function showPicture(picture: Picture) {
  useChoice.setState({ picture, subject: subjectOf(useStore.getState()) });
  if (picture === 'plane' || picture === 'sphere') setView({ lead: picture });
}

export function usePicture(): Picture {
  const { picture, subject } = useChoice();
  return useStore((state) => {
    if (subject !== subjectOf(state)) return state.staging?.beside ?? state.view.lead;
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
