import { Fragment, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import type { SketchedPart } from '../../controls/schematic/sketch';
import { useOnePicture } from '../../controls/use-one-picture';
import type { Design } from '../../network/circuit/design';
import { placeNames } from '../../network/circuit/element';
import { allPlacesOf, type Place } from '../../network/circuit/tree';
import { elementHoverGroup } from '../../scene/marks';
import { analysisOf } from '../../state/derived';
import { setView, useStore, useView } from '../../state/store';
import { lazyPart } from '../../ui/lazy-part';
import { Menu } from '../../ui/Menu';
import { useHoverGroup } from '../../ui/hover-group';
import { Plus } from '../../ui/icons';
import { kindEntries } from '../../controls/element-menu';
import { HALF_SYMBOL, RAIL_GAP } from '../../controls/schematic/symbols';
import type { SchematicLayout } from './layout';

/** Gives the card of the element of a number. */
export type CardOf = (index: number) => ReactNode;

interface Props {
  readonly design: Design;
  readonly layout: SchematicLayout;
  readonly scale: number;
  readonly cardOf: CardOf;
}

const CardPopup = lazyPart(() => import('./CardPopup'));

interface ButtonProps extends Pick<Props, 'cardOf'> {
  readonly place: Place;
  readonly name: string;
  readonly style: CSSProperties;
}

/** It opens the part's card. One of the main chain is selected too. */
function PartButton({ place: { index, top }, name, style, cardOf }: ButtonProps) {
  const { isLit, hoverProps } = useHoverGroup(top < 0 ? 'load' : elementHoverGroup(top));
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const isInner = index !== top;
  const isSelected = useView('selected') === index;
  // On a phone the card would cover the picture, so the list scrolls to it instead.
  const hasRoom = !useOnePicture();
  const onClick = () => {
    setOpen(hasRoom && !isOpen);
    if (!hasRoom || !isInner)
      setView({ selected: (hasRoom ? isOpen : isSelected) || top < 0 ? null : top });
  };
  return (
    <>
      <button
        ref={button}
        className={['schematic-part', isInner ? 'inner' : isLit && 'lit'].filter(Boolean).join(' ')}
        style={style}
        aria-label={`Select ${name}`}
        title={name}
        aria-pressed={isInner ? isOpen : isSelected}
        onClick={onClick}
        {...hoverProps}
      />
      {isOpen && (
        <CardPopup {...{ name, button }} close={() => setOpen(false)}>
          {cardOf(index)}
        </CardPopup>
      )}
    </>
  );
}

/** The symbol and its label. */
function areaOf({ at: [x, y], isUpright, drawing, label }: SketchedPart) {
  const left = Math.min(label.x, x - (isUpright ? 11 : HALF_SYMBOL));
  const right = Math.max(label.x + label.width, x + (isUpright ? 11 : HALF_SYMBOL));
  const top = Math.min(label.y, y);
  return {
    left,
    top,
    width: right - left,
    height: y + (isUpright ? RAIL_GAP : (drawing.feet?.[1] ?? 11)) - top,
  };
}

/** Buttons over the drawing: each part, each node, and a place to insert under each node. */
export function Targets({ design, layout, scale, cardOf }: Props) {
  const { elements } = design;
  const { nodes, top, height, ground, sketch } = layout;
  const places = allPlacesOf(design);
  const names = placeNames(design);
  const lastNode = useStore((state) => analysisOf(state).stages.length);
  const chosen = Math.min(useView('node'), lastNode);
  const at = (x: number, y: number) => ({ left: x * scale, top: (y - top) * scale });
  const main = nodes.map((x, k) => {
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
        <span
          className="schematic-insert quiet"
          style={at(x, ground)}
          title={`Insert a part ${place}`}
        >
          <Menu
            label={`Insert ${place}`}
            icon={<Plus />}
            entries={() => kindEntries({ place: k })}
          />
        </span>
        {k < elements.length && (
          <PartButton
            key={elements[k]!.id}
            place={places[k]!}
            cardOf={cardOf}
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
  const inner = sketch.parts
    .filter(({ isEnd }) => !isEnd)
    .map((part) => {
      const area = areaOf(part);
      const place = places[part.index]!;
      const style = {
        ...at(area.left, area.top),
        width: area.width * scale,
        height: area.height * scale,
      };
      return (
        <PartButton
          key={`${part.index} ${place.element.id}`}
          {...{ place, style, cardOf }}
          name={names[part.index]!}
        />
      );
    });
  return [...main, ...inner];
}
