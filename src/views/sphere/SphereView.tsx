import { useEffect, type ReactNode } from 'react';
import { FullButton } from '../../controls/FullButton';
import { PictureChoice } from '../../controls/PictureChoice';
import { useOnePicture } from '../../controls/use-one-picture';
import { OBLIQUE } from '../../link/view';
import { seenSizes } from '../../state/picture';
import { setView, useStore, useView } from '../../state/store';
import { wrapStage } from '../../text/plane-text';
import { IconButton } from '../../ui/IconButton';
import { ArrowLeftRight } from '../../ui/icons';
import { lazyPart } from '../../ui/lazy-part';
import { Segmented } from '../../ui/Segmented';
import { useSize } from '../../ui/use-size';

const SphereFigure = lazyPart(() => import('./SphereFigure'));

const Legend = lazyPart(() => import('../../controls/figure/Legend'));

const CHOICES = [
  ['xz', 'xz'],
  ['yz', 'yz'],
  ['xy', 'xy'],
  ['smith', 'Smith'],
  ['free', '3D'],
] as const;

const WrapTitle = () => useStore(({ view }) => wrapStage(view.scrub));

function SwapButton() {
  const lead = useView('lead');
  return (
    <IconButton
      className="icon arranges"
      label="Swap the sphere and the plane"
      onClick={() => setView({ lead: lead === 'plane' ? 'sphere' : 'plane' })}
    >
      <ArrowLeftRight />
    </IconButton>
  );
}

/** With `tools` it stands in the chart's place, on the Bench. */
export function SphereView({ tools }: { tools?: ReactNode }) {
  const choice = useStore(({ view: { camera } }) => (typeof camera === 'string' ? camera : 'free'));
  const isWrap = useView('construction') === 'wrap';
  // In the small place, the plane's legend serves both.
  const isLarge = useStore(({ view }) => view.lead === 'sphere' || view.full === 'sphere');
  const hasTabs = useOnePicture();
  const [figure, size] = useSize<HTMLDivElement>();
  useEffect(() => {
    if (size) seenSizes.sphere = size;
  }, [size]);
  return (
    <section className="pane sphere" aria-label="Riemann sphere">
      <header>
        {tools && !hasTabs && <PictureChoice />}
        {!tools && <h2>{isWrap ? <WrapTitle /> : 'Sphere'}</h2>}
        <span className="spacer" />
        {tools}
        {!isWrap && (
          <Segmented<(typeof CHOICES)[number][0]>
            label="Camera"
            options={CHOICES}
            value={choice === 'figure' ? null : choice}
            onChange={(chosen) => setView({ camera: chosen === 'free' ? OBLIQUE : chosen })}
          />
        )}
        {!tools && !hasTabs && <SwapButton />}
        <FullButton pane="sphere" />
      </header>
      <div ref={figure} className="figure">
        {size && <SphereFigure size={size} />}
      </div>

      {isLarge && (
        <div className="figure-foot">
          <Legend view="sphere" />
        </div>
      )}
    </section>
  );
}
