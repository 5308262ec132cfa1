import type { ReactNode } from 'react';
import { useView } from '../state/store';
import { Boundary } from '../ui/Boundary';
import { Editor } from '../views/editor/Editor';
import { MatrixView } from '../views/matrix/MatrixView';
import { PlaneView } from '../views/plane/PlaneView';
import { SphereView } from '../views/sphere/SphereView';
import { Notices } from './Notices';
import { Toolbar } from './Toolbar';

function Guarded({ name, children }: { name: string; children: ReactNode }) {
  const fallback = (retry: () => void) => (
    <section className={`pane failed ${name}`}>
      <p role="alert">The {name} could not be shown. Your design is safe in the address bar.</p>
      <button className="outlined" onClick={retry}>
        Try again
      </button>
    </section>
  );
  return <Boundary fallback={fallback}>{children}</Boundary>;
}

export function App() {
  const full = useView('full');
  return (
    <>
      <Toolbar />
      <main data-full={full ?? undefined}>
        <Guarded name="plane">
          <PlaneView />
        </Guarded>
        <Guarded name="editor">
          <Editor />
        </Guarded>
        <div className="side">
          <Guarded name="sphere">
            <SphereView />
          </Guarded>
          <Guarded name="matrix">
            <MatrixView />
          </Guarded>
        </div>
        <Notices />
      </main>
    </>
  );
}
