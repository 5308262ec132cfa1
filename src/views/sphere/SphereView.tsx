import { lazy, Suspense } from 'react';
import { OBLIQUE } from '../../formats/view';
import { setView, useStore } from '../../state/store';
import { FullButton } from '../../ui/FullButton';
import { Segmented } from '../../ui/Segmented';
import { SwapButton } from './SwapButton';
import { useSize } from '../../ui/use-size';

const SphereFigure = lazy(() => import('./SphereFigure'));

const CHOICES = [
  ['xz', 'xz'],
  ['yz', 'yz'],
  ['xy', 'xy'],
  ['smith', 'Smith'],
  ['free', '3D'],
] as const;

export function SphereView() {
  const choice = useStore(({ view: { camera } }) => (typeof camera === 'string' ? camera : 'free'));
  const [figure, size] = useSize<HTMLDivElement>();
  return (
    <section className="pane sphere" aria-label="Riemann sphere">
      <header>
        <h2>Sphere</h2>
        <span className="spacer" />
        <Segmented<(typeof CHOICES)[number][0]>
          label="Camera"
          options={CHOICES}
          value={choice === 'figure' ? null : choice}
          onChange={(chosen) => setView({ camera: chosen === 'free' ? OBLIQUE : chosen })}
        />
        <SwapButton />
        <FullButton pane="sphere" />
      </header>
      <div ref={figure} className="figure">
        <Suspense>{size && <SphereFigure size={size} />}</Suspense>
      </div>
    </section>
  );
}
