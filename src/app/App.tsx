import { useAnalyser } from '../state/analyser/status';
import { useIsMatchOpen } from '../state/dialogs';
import { usePaneStyle } from '../state/pane-sizes';
import { fullPane } from '../state/picture';
import { isEmbedded, useStore, useView } from '../state/store';
import { lazyPart, useCode } from '../ui/lazy-part';
import { Editor } from '../views/editor/Editor';
import { Dialogs } from './Dialogs';
import { Geometry } from './Geometry';
import { Guarded } from './Guarded';
import { Notices } from './Notices';
import { PaneEdge } from './PaneEdge';
import { Toolbar } from './Toolbar';
import { LazyBench } from './lazy-bench';

const LessonView = lazyPart(() => import('../views/lessons/LessonView'));

const AnalyserPanel = lazyPart(() => import('../views/analyser/AnalyserPanel'));
const loadEmbed = () => import('./embed/Embed');

/** Its notices must be there even if its code is not. */
function Embed({ parts }: { parts: readonly string[] }) {
  const code = useCode(loadEmbed);
  return (
    <main className="embed">
      {code && <code.default parts={parts} />}
      <Notices />
      <Dialogs />
    </main>
  );
}

export function App() {
  const full = useStore(fullPane);
  const space = useView('space');
  const sizes = usePaneStyle();
  const hasLesson = useStore(({ lesson }) => lesson !== null);
  const isStaged = useStore(({ staging }) => staging !== null);
  const embed = useView('embed');
  const hasAnalyser = useAnalyser(({ isPanelOpen }) => isPanelOpen);
  const isCovered = useIsMatchOpen();
  const hasToolbar = !useStore(isEmbedded);
  if (embed && !hasLesson)
    return (
      <Guarded name="figure">
        <Embed parts={embed} />
      </Guarded>
    );
  return (
    <>
      {hasToolbar && <Toolbar />}
      <main
        data-full={full ?? undefined}
        className={hasLesson ? `${space} with-lesson` : space}
        style={sizes}
      >
        <div className="column start" inert={isCovered}>
          {hasLesson && (
            <Guarded name="lesson">
              <LessonView />
            </Guarded>
          )}
          {!isStaged && (
            <Guarded name="editor">
              <Editor top={hasAnalyser && <AnalyserPanel />} />
            </Guarded>
          )}
          <PaneEdge name="start" />
        </div>
        <Notices />
        {space === 'bench' ? <LazyBench /> : <Geometry />}
        <Guarded name="dialog">
          <Dialogs />
        </Guarded>
      </main>
    </>
  );
}
