import { Plus } from 'lucide-react';
import { Fragment, type CSSProperties } from 'react';
import type { Design } from '../../network/circuit/design';
import { elementNames } from '../../network/circuit/element';
import { elementHoverGroup } from '../../scene/marks';
import { analysisOf } from '../../state/derived';
import { toggleSelected } from '../../state/elements';
import { setView, useStore, useView } from '../../state/store';
import { Menu } from '../../ui/Menu';
import { useHoverGroup } from '../../ui/hover-group';
import { kindEntries } from '../../controls/element-menu';
import { RAIL_GAP } from '../../controls/schematic/symbols';
import type { SchematicLayout } from './layout';

interface Props {
  readonly design: Design;
  readonly layout: SchematicLayout;
  readonly scale: number;
}

function PartButton({ index, name, style }: { index: number; name: string; style: CSSProperties }) {
  const { isLit, hoverProps } = useHoverGroup(elementHoverGroup(index));
  return (
    <button
      className={isLit ? 'schematic-part lit' : 'schematic-part'}
      style={style}
      aria-label={`Select ${name}`}
      title={name}
      aria-pressed={useView('selected') === index}
      onClick={() => toggleSelected(index)}
      {...hoverProps}
    />
  );
}

/** Buttons over the drawing: each part, each node, and a place to insert under each node. */
export function Targets({ design: { elements }, layout: { nodes, top, height }, scale }: Props) {
  const names = elementNames(elements);
  const lastNode = useStore((state) => analysisOf(state).stages.length);
  const chosen = Math.min(useView('node'), lastNode);
  const at = (x: number, y: number) => ({ left: x * scale, top: (y - top) * scale });
  return nodes.map((x, k) => {
    // Behind a repeat's first section lie all the others.
    const node = k === elements.length ? lastNode : k;
    const place =
      k === 0 ? 'at the input' : k === elements.length ? 'at the load' : `behind ${names[k - 1]}`;
    return (
      <Fragment key={k}>
        <button
          className="schematic-node"
          style={at(x, 0)}
          aria-label={`Read ${place}`}
          title={`Read ${place}`}
          aria-pressed={chosen === node}
          onClick={() => setView({ node })}
        />
        <span className="schematic-insert" style={at(x, RAIL_GAP)} title={`Insert a part ${place}`}>
          <Menu label={`Insert ${place}`} icon={<Plus />} entries={() => kindEntries(k)} />
        </span>
        {k < elements.length && (
          <PartButton
            index={k}
            name={names[k]!}
            style={{
              left: (x + 14) * scale,
              width: (nodes[k + 1]! - x - 28) * scale,
              height: height * scale - 4,
            }}
          />
        )}
      </Fragment>
    );
  });
}
