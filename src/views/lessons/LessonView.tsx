import { useEffect, useLayoutEffect, useRef } from 'react';
import { LESSON_TITLES, type LessonName } from '../../text/lesson-titles';
import { readLink } from '../../link/link';
import { analysisOf } from '../../state/derived';
import { leaveLesson, openLesson, stageLesson } from '../../state/lesson';
import { useStore } from '../../state/store';
import { Subscripted } from '../../ui/Subscripted';
import { Live } from '../../ui/live/Live';
import { LESSONS } from './lessons';
import { Prose, Tex } from './Prose';
import './lessons.css';

function Lesson({ name, at }: { name: LessonName; at: number }) {
  const pages = LESSONS[name];
  const page = pages[at];
  const heading = useRef<HTMLHeadingElement>(null);
  // Opening the same step again, from the menu or a link, also sets it up again.
  const visit = useStore((state) => state.lesson);
  useLayoutEffect(
    () => (page && visit ? stageLesson(readLink(`#${page.link}`)) : undefined),
    [page, visit],
  );
  useEffect(() => heading.current?.focus(), [name]);
  if (!page) return null;
  return (
    <section
      className={page.usesInput ? 'pane lesson uses-input' : 'pane lesson'}
      aria-label="Lesson"
    >
      <header>
        <h2 ref={heading} tabIndex={-1} className="muted">
          {LESSON_TITLES[name]}
        </h2>
        <span className="spacer" />
        <button onClick={leaveLesson}>Leave lesson</button>
      </header>
      <div className="pane-body stack" tabIndex={0}>
        <h3 aria-live="polite">{page.title}</h3>
        <p>
          <Prose text={page.text} />
        </p>
        {page.formula && <Tex source={page.formula} isBlock />}
        <Live as="p" className="lesson-live">
          {(state) => <Subscripted text={page.live(analysisOf(state))} />}
        </Live>
        <p>
          <strong>Try it.</strong> {page.invitation}
        </p>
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
