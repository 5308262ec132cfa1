import { useMemo } from 'react';
import { clamp } from '../../math/rounding';
import { useSettled } from '../../state/derived';
import { useDesign } from '../../state/store';
import { useSize, type Size } from '../../ui/use-size';
import { FullButton } from '../../controls/FullButton';
import { Drawing } from './Drawing';
import { HtmlLettering } from './Lettering';
import { Targets } from './Targets';
import { schematicLayout } from './layout';

import './schematic.css';

/** Room for a scroll bar. */
const BAR = 8;

function Circuit({ size }: { size: Size }) {
  const design = useSettled(
    (state) => state.design,
    ({ elements, repeat }) => `${repeat} ${elements.map(({ id }) => id).join()}`,
  );
  const { layout, scale } = useMemo(() => {
    const { width, height } = schematicLayout(design);
    // It grows with its pane, but not until it has to scroll, and shrinks a little before it does.
    const fitting = clamp(Math.min((size.height - BAR) / height, size.width / width), 0.88, 2.5);
    return { layout: schematicLayout(design, Math.floor(size.width / fitting)), scale: fitting };
  }, [design, size]);
  return (
    <div className="schematic-sheet">
      <Drawing {...{ design, layout, scale }} />
      <HtmlLettering {...{ layout, scale }} />
      <Targets {...{ design, layout, scale }} />
    </div>
  );
}

export function SchematicView() {
  const [box, size] = useSize<HTMLDivElement>();
  return (
    <section
      className={
        useDesign('power') === null ? 'pane wide-schematic' : 'pane wide-schematic with-power'
      }
      aria-label="Schematic"
    >
      <div ref={box} className="figure">
        <div className="schematic-scroller">{size && <Circuit size={size} />}</div>
      </div>
      <FullButton pane="schematic" />
    </section>
  );
}
