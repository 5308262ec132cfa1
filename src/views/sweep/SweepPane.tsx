import { useDesign, useView } from '../../state/store';
import { Live } from '../../ui/live/Live';
import { AxisMenu } from './AxisMenu';
import { Picture } from './Picture';
import { cursorText, Tools } from './SweepView';

/** The plots alone, where one picture is on show at a time. Their settings stay among the sliders. */
export default function SweepPane() {
  const isStack = useView('space') === 'bench';
  const isVaried = useDesign('vary') !== null;
  return (
    <section className="pane sweep sweep-pane" aria-label="Sweep">
      {!isStack && (
        <header>
          <Live as="p" className="sweep-reading">
            {cursorText}
          </Live>
          <Tools />
        </header>
      )}
      <Picture />
      {isVaried && (
        <div className="row sweep-footer">
          <AxisMenu />
        </div>
      )}
    </section>
  );
}
