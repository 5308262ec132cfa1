import { temporal } from 'zundo';
import { create } from 'zustand';
import { variedOf } from '../network/circuit/variation';
import { withPlaneStated } from '../network/problem/plane';
import type { LessonVisit, Snapshot } from '../link/link';
import { DEFAULT_VIEW } from '../link/default-view';
import type { Layer } from '../link/layers';
import type { Space, View } from '../link/view';
import { inSpace } from '../link/workspaces';
import { EMPTY_DESIGN, type Design } from '../network/circuit/design';
import type { Ask } from '../network/queries/query';
import type { Edit } from '../scene/lessons/edits';
import type { OverlayName } from '../scene/scene';
import type { Overlay, Preview } from '../scene/settings';
import { followElements, followNodes } from './follow';

/** How a lesson's step differs from the ordinary screen. */
export interface Staging {
  readonly edits: readonly Edit[];
  /** What stands over the editor, beside the large picture. */
  readonly beside?: 'matrix';
  /** The entries of the 4×4 that it speaks of, each as its row and column: `xw`. */
  readonly entries?: readonly string[];
}

export interface State extends Snapshot {
  /** The hover group under the pointer, in any view. */
  readonly hovered: string | null;
  readonly preview: Preview | undefined;
  /** True from the start of a drag to its end. */
  readonly dragging: boolean;
  /** Counts the designs opened, so that sliders can forget the ranges of the last one. */
  readonly opened: number;
  /** Counts the links opened. An undo that crosses from one to another brings the view along. */
  readonly visit: number;
  /** Counts the undos and redos, so that whatever is moving by itself can stop. */
  readonly travels: number;
  /** Counts the results that have come from the worker, so that the views draw again. */
  readonly answers: number;
  /** While a lesson is open, `design` and `view` are its own, and the user's wait here. */
  readonly lesson: (LessonVisit & { readonly own: Snapshot }) | null;
  /** The lesson's step as it was set up, once it has been. */
  readonly staged: Snapshot | null;
  readonly staging: Staging | null;
  /** The code of overlays that the first screen does without, once it has arrived; and the marks of what is pointed at. */
  readonly overlays: Readonly<Partial<Record<OverlayName | 'pointed', Overlay>>>;
  /** Their way to the worker, which arrives with the first of them. */
  readonly ask?: Ask;
}

const UNDO_STEPS = 200;

export const useStore = create<State>()(
  temporal(
    (): State => ({
      design: EMPTY_DESIGN,
      view: DEFAULT_VIEW,
      hovered: null,
      preview: undefined,
      dragging: false,
      opened: 0,
      visit: 0,
      travels: 0,
      answers: 0,
      lesson: null,
      staged: null,
      staging: null,
      overlays: {},
    }),
    {
      partialize: ({ design, view, visit }) => ({ design, view, visit }),
      equality: (past, present) => past.design === present.design,
      limit: UNDO_STEPS,
    },
  ),
);

export const history = useStore.temporal;

export function setDesign(change: Partial<Design>) {
  const { design: before, view, dragging } = useStore.getState();
  if (Object.entries(change).every(([key, value]) => before[key as keyof Design] === value)) return;
  const next = withPlaneStated(followNodes(before, { ...before, ...change }));
  // A sweep of a value ends with that value.
  const design = next.vary && !variedOf(next) ? { ...next, vary: null } : next;
  useStore.setState({ design, view: followElements(view, before, design) });
  // The first move of a drag is its one undo step.
  if (dragging) history.getState().pause();
}

export const setView = (change: Partial<View>) =>
  useStore.setState(({ view }) => ({ view: { ...view, ...change } }));

export const showSpace = (space: Space) => setView(inSpace(useStore.getState().view, space));

export const setLayers = (change: Partial<Record<Layer, boolean>>) =>
  setView({ layers: { ...useStore.getState().view.layers, ...change } });

/** In a lesson, the link's own view says so. */
export const isEmbedded = (state: State) => (state.lesson?.own ?? state).view.embed !== null;

export const useView = <K extends keyof View>(key: K) => useStore(({ view }) => view[key]);
export const useDesign = <K extends keyof Design>(key: K) => useStore(({ design }) => design[key]);

export function hover(hoverGroup: string | null) {
  const { hovered, dragging } = useStore.getState();
  if (hovered !== hoverGroup && !(dragging && hoverGroup))
    useStore.setState({ hovered: hoverGroup });
}

export const setPreview = (preview?: Preview) => useStore.setState({ preview });

export function beginDrag() {
  if (!useStore.getState().dragging) useStore.setState({ dragging: true });
}

export function endDrag() {
  if (!useStore.getState().dragging) return;
  history.getState().resume();
  useStore.setState({ dragging: false });
}

/** `isVisit` is for a link or an example, which replaces the markers, the band and the rest too. */
export function open({ design, view }: Snapshot, isVisit = false, also?: Partial<State>) {
  endDrag();
  useStore.setState(({ opened, visit }) => ({
    design,
    view,
    hovered: null,
    opened: opened + 1,
    visit: visit + Number(isVisit),
    ...also,
  }));
}

function travel(steps: 'pastStates' | 'futureStates', go: () => void) {
  useStore.setState(({ travels }) => ({ travels: travels + 1 }));
  endDrag();
  const { design, view, visit } = useStore.getState();
  const all = history.getState()[steps];
  const step = all.at(-1);
  if (step?.visit === visit)
    history.setState({
      [steps]: all.with(-1, { ...step, view: followElements(view, design, step.design!) }),
    });
  go();
}

export const undo = () => travel('pastStates', history.getState().undo);
export const redo = () => travel('futureStates', history.getState().redo);

/** A change that is no undo step of its own. */
export function setUntracked(change: Partial<State>) {
  const { pause, resume, isTracking } = history.getState();
  pause();
  useStore.setState(change);
  if (isTracking) resume();
}

export function asOneStep(change: () => void) {
  beginDrag();
  change();
  endDrag();
}
