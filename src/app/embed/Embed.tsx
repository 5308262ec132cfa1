import { Fragment, useState } from 'react';
import { useStore } from '../../state/store';
import { LoadMapPlace } from '../../controls/load-map/LoadMapPlace';
import { elementNames } from '../../network/circuit/element';
import { urlOf } from '../../state/current-link';
import { useElements, useSettled } from '../../state/derived';
import { useMedia } from '../../ui/use-media';
import { LiveSchematic } from '../../views/editor/Editor';
import { ElementCard } from '../../views/editor/ElementCard';
import { HoldSwitch } from '../../views/editor/HoldSwitch';
import { InputCard } from '../../views/editor/InputCard';
import { LoadCard } from '../../views/editor/LoadCard';
import { Readouts } from '../../views/editor/Readouts';
import { Body as SweepBody } from '../../views/sweep/SweepView';
import { PICTURES, PictureArea } from '../PictureArea';
import './embed.css';

function Sliders({ parts }: { parts: readonly string[] }) {
  const elements = useElements();
  const names = elementNames(elements);
  const [holds] = useState(useStore.getState().view.holds);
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
      {holds && <HoldSwitch />}
      {parts.includes('readouts') && <Readouts />}
    </section>
  );
}

function FullAppLink() {
  const design = useSettled((state) => state.design);
  const view = useSettled((state) => state.view);
  return (
    <a href={urlOf({ design, view: { ...view, embed: null } })} target="_blank" rel="noopener">
      Open in Smith Sphere
    </a>
  );
}

/** Pixels that each needs, to stand beside the others. */
const WIDTHS = { sliders: 270, picture: 300 };

/** The chosen views and sliders alone, for a frame in someone else's page. It always fits that frame. */
export default function Embed({ parts }: { parts: readonly string[] }) {
  const chosen = Object.entries(PICTURES).filter(([name]) => parts.includes(name));
  const inRow = chosen.filter(([name]) => name !== 'sweep');
  const needed =
    (parts.length > chosen.length ? WIDTHS.sliders : 0) + inRow.length * WIDTHS.picture;
  const hasTabs = useMedia(`(width < ${needed}px)`) && chosen.length > 1;
  return (
    <>
      <h1 className="spoken-only">Smith Sphere</h1>
      <div className="embed-row">
        <Sliders parts={parts} />
        {hasTabs ? (
          <PictureArea pictures={Object.fromEntries(chosen)} />
        ) : (
          inRow.map(([name, picture]) => <Fragment key={name}>{picture}</Fragment>)
        )}
      </div>
      <LoadMapPlace />
      {parts.includes('sweep') && !hasTabs && (
        <section className="embed-sweep" aria-label="Sweep">
          <SweepBody />
        </section>
      )}
      <footer>
        <FullAppLink />
      </footer>
    </>
  );
}
