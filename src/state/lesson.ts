import { DEFAULT_VIEW } from '../link/default-view';
import { readLink, STARTING_LINK, type LessonVisit, type Snapshot } from '../link/link';
import { currentLink } from './current-link';
import { closeDialog } from './dialogs';
import { endDrag, history, open, useStore, type Staging, type State } from './store';

type Steps = Pick<ReturnType<typeof history.getState>, 'pastStates' | 'futureStates'>;

const NO_STEPS = (): Steps => ({ pastStates: [], futureStates: [] });

/** The user's undo steps, which a lesson must neither add to nor undo into. */
let ownSteps = NO_STEPS();

/** What the reader has changed in each step, until the lesson is left. */
export const workOfSteps = new Map<string, Snapshot | undefined>();

const stepKey = ({ name, page }: LessonVisit) => `${name} ${page}`;

export function openLesson(visit: LessonVisit) {
  endDrag();
  closeDialog();
  const left = currentLink().lesson;
  if (left) workOfSteps.set(stepKey(left), left.work);
  const { lesson, design, view } = useStore.getState();
  if (!lesson) {
    const { pastStates, futureStates } = history.getState();
    ownSteps = { pastStates, futureStates };
    history.setState(NO_STEPS());
  }
  const work = workOfSteps.get(stepKey(visit));
  const own = lesson?.own ?? { design, view };
  useStore.setState({ lesson: { isAlone: lesson?.isAlone, work, ...visit, own }, staged: null });
}

/** Puts a step's network and views on show. Work that a link has brought is one undo step from them. */
export function stageLesson(staged: Snapshot, staging: Staging) {
  const { work } = useStore.getState().lesson!;
  open(work ?? staged, false, { staged, staging });
  const { visit } = useStore.getState();
  history.setState({
    pastStates: work ? [{ design: staged.design, view: staged.view, visit }] : [],
    futureStates: [],
  });
}

/** A reader who came with no design goes on with the lesson's, if that is a network. */
function designAfter({ lesson, staged, design }: State): Snapshot {
  if (!lesson!.isAlone) return lesson!.own;
  return staged && design.elements.length > 0
    ? { design, view: DEFAULT_VIEW }
    : readLink(STARTING_LINK);
}

export function leaveLesson() {
  const state = useStore.getState();
  if (!state.lesson) return;
  open(designAfter(state), false, { lesson: null, staged: null, staging: null });
  workOfSteps.clear();
  history.setState(state.lesson.isAlone ? NO_STEPS() : ownSteps);
}
