import { fitData, writeLink, type Link } from '../link/link';
import { withDataOf } from '../link/link-text';
import { rememberLast } from '../math/remember';
import { useStore, type State } from './store';

const withWork = rememberLast(
  (lesson: State['lesson'], design: State['design'], view: State['view'], isWork: boolean) => ({
    ...lesson!,
    work: isWork ? { design, view } : undefined,
  }),
);

export function currentLink(): Link {
  const { design, view, lesson, staged } = useStore.getState();
  if (!lesson) return { design, view };
  const isWork = design !== staged?.design || view !== staged.view;
  const isAsOpened = !staged || (!isWork && !lesson.work);
  return { ...lesson.own, lesson: isAsOpened ? lesson : withWork(lesson, design, view, isWork) };
}

/** A link that is open without its data, since the code that unpacks it has not come. */
let awaited:
  { readonly whole: string; readonly opened: string; readonly visit: number } | undefined;

export function awaitDataOf(whole: string) {
  awaited = { whole, opened: writeLink(currentLink()), visit: useStore.getState().visit };
}

export const isAwaitingData = () => awaited?.visit === useStore.getState().visit;

/** The fragment for a link, and the files for which it has no room. */
export function fragmentOf(link: Link): ReturnType<typeof fitData> {
  const { text, leftOut } = fitData(link);
  return {
    text: isAwaitingData() ? withDataOf(awaited!.whole, awaited!.opened, text) : text,
    leftOut,
  };
}

export const urlOf = (link: Link) => new URL(fragmentOf(link).text, location.href).href;
