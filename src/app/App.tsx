import { lazy, Suspense, type ReactNode } from 'react';
import { useDialog } from '../state/dialogs';
import { useStore, useView } from '../state/store';
import { Boundary } from '../ui/Boundary';
import { Editor } from '../views/editor/Editor';
import { MatrixView } from '../views/matrix/MatrixView';
import { PlaneView } from '../views/plane/PlaneView';
import { SphereView } from '../views/sphere/SphereView';
import { Dialogs } from './Dialogs';
import { Notices } from './Notices';
import { Panel } from './Panel';
import { Toolbar } from './Toolbar';

const LessonView = lazy(() => import('../views/lessons/LessonView'));

const Embed = lazy(() => import('./embed/Embed'));

function Guarded({ name, children }: { name: string; children: ReactNode }) {
  const fallback = (retry: () => void) => (
    <section className={`pane failed ${name}`}>
      <p role="alert">The {name} could not be shown. Your design is safe in the address bar.</p>
      <button className="outlined" onClick={retry}>
        Try again
      </button>
    </section>
  );
  return (
    <Boundary fallback={fallback}>
      <Suspense>{children}</Suspense>
    </Boundary>
  );
}

const PICTURES = {
  plane: (
    <Guarded key="plane" name="plane">
      <PlaneView />
    </Guarded>
  ),
  sphere: (
    <Guarded key="sphere" name="sphere">
      <SphereView />
    </Guarded>
  ),
};

export function App() {
  const [full, lead] = [useView('full'), useView('lead')];
  const hasLesson = useStore(({ lesson }) => lesson !== null);
  const embed = useView('embed');
  const isCovered = useDialog(
    (name) => name === 'match' || name === 'optimise' || name === 'parts',
  );
  if (embed)
    return (
      <Guarded name="figure">
        <Embed parts={embed} />
      </Guarded>
    );
  return (
    <>
      <Toolbar />
      <main data-full={full ?? undefined} className={hasLesson ? 'with-lesson' : undefined}>
        <div className="column start" inert={isCovered}>
          {hasLesson && (
            <Guarded name="lesson">
              <LessonView />
            </Guarded>
          )}
          <Guarded name="editor">
            <Editor />
          </Guarded>
        </div>
        <div className="column centre">
          {PICTURES[lead]}
          <Guarded name="panel">
            <Panel />
          </Guarded>
        </div>
        <div className="column side">
          {PICTURES[lead === 'plane' ? 'sphere' : 'plane']}
          <Guarded name="matrix">
            <MatrixView />
          </Guarded>
        </div>
        <Guarded name="dialog">
          <Dialogs />
        </Guarded>
        <Notices />
      </main>
    </>
  );
}
