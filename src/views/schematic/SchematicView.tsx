import { useMemo, type CSSProperties } from 'react';
import { clamp } from '../../math/rounding';
import { isNested } from '../../network/circuit/fold';
import { allPlacesOf, outlineOf } from '../../network/circuit/tree';
import { useSettled } from '../../state/derived';
import { useSize, type Size } from '../../ui/use-size';
import { FullButton } from '../../controls/FullButton';
import { Drawing } from './Drawing';
import { HtmlLettering } from './Lettering';
import { Targets, type CardOf } from './Targets';
import { schematicLayout } from './layout';

import './schematic.css';

/** Room for a scroll bar. */
const BAR = 8;

const LEAST_SCALE = 0.88;

const useStructure = () =>
  useSettled(
    (state) => state.design,
    ({ elements, repeat }) => `${repeat} ${outlineOf(elements)}`,
  );

function Circuit({ size, cardOf }: { size: Size; cardOf: CardOf }) {
  const design = useStructure();
  const { layout, scale } = useMemo(() => {
    const isCompact = LEAST_SCALE * schematicLayout(design).width > size.width;
    const { width, height } = schematicLayout(design, 0, isCompact);
    // It grows with its pane, but not until it has to scroll, and shrinks a little before it does.
    const fitting = clamp(
      Math.min((size.height - BAR) / height, size.width / width),
      LEAST_SCALE,
      2.5,
    );
    return {
      layout: schematicLayout(design, Math.floor(size.width / fitting), isCompact),
      scale: fitting,
    };
  }, [design, size]);
  return (
    <div className="schematic-sheet">
      <Drawing {...{ design, layout, scale }} />
      <HtmlLettering {...{ layout, scale }} />
      <Targets {...{ design, layout, scale, cardOf }} />
    </div>
  );
}

export function SchematicView({ cardOf }: { cardOf: CardOf }) {
  const [box, size] = useSize<HTMLDivElement>();
  const design = useStructure();
  const hasNested =
    allPlacesOf(design).length > design.elements.length || design.elements.some(isNested);
  const height = useMemo(
    () => hasNested && schematicLayout(design).height + BAR + 2,
    [hasNested, design],
  );
  return (
    <section
      className={[
        'pane wide-schematic',
        design.power !== null && 'with-power',
        hasNested && 'nested',
      ]
        .filter(Boolean)
        .join(' ')}
      style={height ? ({ '--usual-height': `${height}px` } as CSSProperties) : undefined}
      aria-label="Schematic"
    >
      <div ref={box} className="figure">
        <div className="schematic-scroller">{size && <Circuit {...{ size, cardOf }} />}</div>
      </div>
      <FullButton pane="schematic" />
    </section>
  );
}
