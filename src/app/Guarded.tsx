import type { ReactNode } from 'react';
import { Boundary } from '../ui/Boundary';

export function Guarded({ name, children }: { name: string; children: ReactNode }) {
  const fallback = (retry: () => void) => (
    <section className={`pane failed ${name}`}>
      <p role="alert">The {name} could not be shown. Your design is as it was.</p>
      <button className="outlined" onClick={retry}>
        Try again
      </button>
    </section>
  );
  return <Boundary fallback={fallback}>{children}</Boundary>;
}
