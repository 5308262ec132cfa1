import { useEffect, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { frameKey } from '../../link/view';
import { useStore } from '../../state/store';
import { FullButton } from '../../controls/FullButton';
import { PictureChoice } from '../../controls/PictureChoice';
import { loadThen } from '../../state/load-then';
import { seenSizes } from '../../state/picture';
import { IconButton } from '../../ui/IconButton';
import { useSize } from '../../ui/use-size';
import { House, Minus, Plus } from '../../ui/icons';
import { Foot, Notes } from './Caption';
import { Chart, loadZoom } from './Chart';
import { resetFrame, usualFrame, zoomBy } from './framing';
import { LayersMenu } from './LayersMenu';
import './plane.css';

export function PlaneView({ tools }: { tools?: ReactNode }) {
  const [figure, size] = useSize<HTMLDivElement>();
  useEffect(() => {
    if (size) seenSizes.plane = size;
  }, [size]);
  return (
    <section className="pane plane" aria-label="Plane">
      <header>
        <PictureChoice />
        <span className="spacer" />
        {useStore(({ view }) => !shallow(view[frameKey(view.plane)], usualFrame(view))) && (
          <IconButton className="icon reset-zoom" label="Reset zoom" onClick={resetFrame}>
            <House />
          </IconButton>
        )}
        <span className="row zoom-buttons quiet">
          <IconButton label="Zoom out" onClick={() => zoomBy(1 / 1.5)}>
            <Minus />
          </IconButton>
          <IconButton label="Zoom in" onClick={() => zoomBy(1.5)}>
            <Plus />
          </IconButton>
        </span>
        <button className="quiet" onClick={() => loadThen(loadZoom, ({ fitFrame }) => fitFrame())}>
          Fit
        </button>
        {tools}
        <LayersMenu />
        <FullButton pane="plane" />
      </header>
      <div ref={figure} className="figure">
        {size && <Chart size={size} />}
        <Notes />
      </div>

      <Foot />
    </section>
  );
}
