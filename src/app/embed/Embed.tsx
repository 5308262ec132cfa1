import { LoadMapPlace } from '../../controls/load-map/LoadMapPlace';
import { elementNames } from '../../network/element';
import { urlOf } from '../../state/current-link';
import { useElements, useSettled } from '../../state/derived';
import { LiveSchematic } from '../../views/editor/Editor';
import { ElementCard } from '../../views/editor/ElementCard';
import { InputCard } from '../../views/editor/InputCard';
import { LoadCard } from '../../views/editor/LoadCard';
import { Readouts } from '../../views/editor/Readouts';
import { MatrixView } from '../../views/matrix/MatrixView';
import { PlaneView } from '../../views/plane/PlaneView';
import { SphereView } from '../../views/sphere/SphereView';
import { Body as SweepBody } from '../../views/sweep/SweepView';
import { Notices } from '../Notices';
import './embed.css';

function Sliders({ parts }: { parts: readonly string[] }) {
  const elements = useElements();
  const names = elementNames(elements);
  return (
    <section className="embed-sliders" aria-label="Network">
      {parts.includes('schematic') && <LiveSchematic />}
      {parts.includes('f') && <InputCard />}
      {elements.map(
        (element, index) =>
          parts.includes(String(index + 1)) && (
            <ElementCard key={element.id} element={element} index={index} name={names[index]!} />
          ),
      )}
      {parts.includes('load') && <LoadCard />}
      {parts.includes('readouts') && <Readouts />}
    </section>
  );
}

function FullAppLink() {
  const [design, view] = [useSettled((state) => state.design), useSettled((state) => state.view)];
  return (
    <a href={urlOf({ design, view: { ...view, embed: null } })} target="_blank" rel="noopener">
      Open in Smith Sphere
    </a>
  );
}

/** The chosen views and sliders alone, for a frame in someone else's page. */
export default function Embed({ parts }: { parts: readonly string[] }) {
  return (
    <main className="embed">
      <h1 className="spoken-only">Smith Sphere</h1>
      <div className="embed-row">
        <Sliders parts={parts} />
        {parts.includes('plane') && <PlaneView />}
        {parts.includes('sphere') && <SphereView />}
        {parts.includes('matrix') && <MatrixView />}
      </div>
      <LoadMapPlace />
      {parts.includes('sweep') && (
        <section className="embed-sweep" aria-label="Sweep">
          <SweepBody />
        </section>
      )}
      <footer>
        <FullAppLink />
      </footer>
      <Notices />
    </main>
  );
}
