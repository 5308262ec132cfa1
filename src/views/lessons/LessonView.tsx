import { useEffect, useLayoutEffect, useRef } from 'react';
import { changed } from '../../scene/lessons/edits';
import { analysisOf } from '../../state/derived';
import { leaveLesson, openLesson, stageLesson } from '../../state/lesson';
import { isEmbedded, useStore } from '../../state/store';
import { LESSON_TITLES, type LessonName } from '../../text/lesson-titles';
import { keepStepsOverReload } from '../../state/lesson-steps';
import { Live } from '../../ui/live/Live';
import { LESSONS } from './lessons';
import { snapshotOf } from './page';
import { Prose, Tex, Words } from './Prose';
import { focusControl, ringControl } from './wanted-control';
import './lessons.css';

if (!isEmbedded(useStore.getState())) keepStepsOverReload();

const WITH_ARROWS = changed(/^(path-|flow-lines)/, { isDirected: true });

function Lesson({ name, at }: { name: LessonName; at: number }) {
  const pages = LESSONS[name];
  const page = pages[at];
  const heading = useRef<HTMLHeadingElement>(null);
  // Opening the same step again, from the menu or a link, also sets it up again.
  const visit = useStore((state) => state.lesson);
  useLayoutEffect(() => {
    if (!page || !visit) return;
    const { edits = [], beside, entries } = page;
    stageLesson(snapshotOf(page), { edits: [WITH_ARROWS, ...edits], beside, entries });
    return ringControl(page.control);
  }, [page, visit]);
  useEffect(() => heading.current?.focus(), [name]);
  useEffect(() => {
    heading.current?.scrollIntoView({ block: 'nearest' });
  }, [at]);
  const isInFrame = useStore(isEmbedded);
  if (!page) return null;
  return (
    <section
      className={page.hasTable ? 'pane lesson with-table' : 'pane lesson'}
      aria-label="Lesson"
    >
      <header>
        <h2 ref={heading} tabIndex={-1} className="muted">
          {LESSON_TITLES[name]}
        </h2>
        <span className="spacer" />
        {isInFrame ? (
          <a href={`#v=1&lesson=${name}&page=${at + 1}`} target="_blank" rel="noopener">
            Open in Smith Sphere
          </a>
        ) : (
          <button onClick={leaveLesson}>Leave lesson</button>
        )}
      </header>
      <div className="pane-body stack" tabIndex={0}>
        <h3 aria-live="polite">{page.title}</h3>
        <p>
          <Prose text={page.text} />
        </p>
        {page.formula && <Tex source={page.formula} isBlock />}
        <p className="lesson-try">
          <strong>Try it.</strong> <Prose text={page.invitation} />{' '}
          <button onClick={() => focusControl(page.control)}>Go to the control</button>
        </p>
        <Live as="div" role={page.isDone && 'status'}>
          {(state) => (
            <p className={page.isDone?.(analysisOf(state)) ? 'lesson-live done' : 'lesson-live'}>
              <Words text={page.live(analysisOf(state))} />
            </p>
          )}
        </Live>
      </div>
      <footer className="row">
        <button
          className="outlined"
          disabled={at === 0}
          onClick={() => openLesson({ name, page: at - 1 })}
        >
          Back
        </button>
        <span className="spacer muted">
          Step {at + 1} of {pages.length}
        </span>
        <button
          className="primary"
          disabled={isInFrame && at + 1 === pages.length}
          onClick={at + 1 < pages.length ? () => openLesson({ name, page: at + 1 }) : leaveLesson}
        >
          {at + 1 < pages.length ? 'Next' : 'Finish'}
        </button>
      </footer>
    </section>
  );
}

export default function LessonView() {
  const lesson = useStore((state) => state.lesson);
  return (
    lesson && (
      <Lesson name={lesson.name} at={Math.min(lesson.page, LESSONS[lesson.name].length - 1)} />
    )
  );
}
