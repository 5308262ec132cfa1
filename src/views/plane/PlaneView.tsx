import { House, Minus, Plus } from 'lucide-react';
import { useRef } from 'react';
import { PLANE_NAMES } from '../../scene/circles';
import { setView, useView } from '../../state/store';
import { FullButton } from '../../controls/FullButton';
import { IconButton } from '../../ui/IconButton';
import { Segmented } from '../../ui/Segmented';
import { useSize } from '../../ui/use-size';
import { Notes, PointerReadout, type ShowPoint } from './Caption';
import { Chart } from './Chart';
import { fitFrame, resetFrame, zoomBy } from './framing';
import { LayersMenu } from './LayersMenu';
import './plane.css';

export function PlaneView() {
  const plane = useView('plane');
  const [figure, size] = useSize<HTMLDivElement>();
  const showPoint = useRef<ShowPoint>(null);
  return (
    <section className="pane plane" aria-label="Plane">
      <header>
        <Segmented
          label="Which plane"
          options={
            [
              ['gamma', PLANE_NAMES.gamma],
              ['z', PLANE_NAMES.z],
            ] as const
          }
          value={plane}
          onChange={(chosen) => setView({ plane: chosen })}
        />
        <span className="spacer" />
        <LayersMenu />
        <span className="row zoom-buttons">
          <IconButton label="Zoom out" onClick={() => zoomBy(1 / 1.5)}>
            <Minus />
          </IconButton>
          <IconButton label="Zoom in" onClick={() => zoomBy(1.5)}>
            <Plus />
          </IconButton>
        </span>
        <IconButton label="Reset zoom" onClick={resetFrame}>
          <House />
        </IconButton>
        <button onClick={fitFrame}>Fit</button>
        <FullButton pane="plane" />
      </header>
      <div ref={figure} className="figure">
        {size && <Chart size={size} onPoint={(point) => showPoint.current?.(point)} />}
        <Notes />
      </div>
      <PointerReadout ref={showPoint} />
    </section>
  );
}
