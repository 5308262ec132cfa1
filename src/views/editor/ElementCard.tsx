import { Ellipsis, GripVertical } from 'lucide-react';
import { memo, useState } from 'react';
import type { Element, Values } from '../../network/circuit/design';
import { isLine, kindOf, valuesOf } from '../../network/circuit/element';
import { ratings, temperature } from '../../network/kinds/parameters';
import type { Parameter } from '../../network/circuit/parameter';
import { isRated, RATING_KEYS } from '../../network/power/ratings';
import { valueText } from '../../text/display';
import { elementHoverGroup } from '../../scene/marks';
import { elementColour } from '../../scene/roles';
import {
  liveValues,
  setFlags,
  duplicateElement,
  moveElement,
  removeElement,
  toggleSelected,
} from '../../state/elements';
import { useDesign, useStore } from '../../state/store';
import { IconButton } from '../../ui/IconButton';
import { lazyPart } from '../../ui/lazy-part';
import { Menu } from '../../ui/Menu';
import { Card } from './Card';
import { FileElementDetails } from './lazy-details';
import { MoreButton } from './MoreButton';
import { ParameterControl } from './ParameterControl';
import { dragToReorder, reorderByKey } from './reorder';

const LineLength = lazyPart(() => import('./LineLength'), 'LineLength');
const Ratings = lazyPart(() => import('./Ratings'));
const RealLine = lazyPart(() => import('./RealLine'));
const ToleranceControl = lazyPart(() => import('./ToleranceControl'));

const SET_ELSEWHERE = new Set(['tol', 'pm', 'medium', 'unit', ...RATING_KEYS]);

interface Place {
  readonly id: number;
  readonly index: number;
  readonly name: string;
}

interface HeaderProps extends Place {
  readonly hasFile: boolean;
  readonly bypassed: boolean;
  readonly isOnce: boolean;
  readonly isSelected: boolean;
  readonly isOpen: boolean;
  readonly setOpen: (isOpen: boolean) => void;
}

const Header = memo(function Header({
  id,
  index,
  name,
  hasFile,
  bypassed,
  isOnce,
  isSelected,
  isOpen,
  setOpen,
}: HeaderProps) {
  const entries = () => [
    {
      label: 'Bypass',
      checked: bypassed,
      run: () => setFlags(id, { bypassed: !bypassed }),
    },
    ...(useStore.getState().design.repeat > 1
      ? [
          {
            label: 'Outside the repeat',
            checked: isOnce,
            run: () => setFlags(id, { isOnce: !isOnce }),
          },
        ]
      : []),
    { label: 'Duplicate', run: () => duplicateElement(id) },
    {
      label: 'Move towards the input',
      disabled: index === 0,
      run: () => moveElement(id, index - 1),
    },
    {
      label: 'Move towards the load',
      disabled: index === useStore.getState().design.elements.length - 1,
      run: () => moveElement(id, index + 1),
    },
    { label: 'Remove', run: () => removeElement(id) },
  ];
  return (
    <>
      <button
        className="card-title"
        title="Show this element’s own circles"
        aria-pressed={isSelected}
        onClick={() => toggleSelected(index)}
      >
        <span className="card-number" aria-hidden>
          {index + 1}
        </span>
        <span className={hasFile ? 'file-name' : undefined}>{name}</span>
      </button>
      <span className="spacer" />
      <MoreButton name={name} isOpen={isOpen} setOpen={setOpen} />
      <IconButton
        className="icon grip"
        label={`Reorder ${name}`}
        title="Drag, or press the up and down arrows"
        onPointerDown={(event) => dragToReorder(event, id)}
        onKeyDown={(event) => reorderByKey(event, id, index)}
      >
        <GripVertical />
      </IconButton>
      <Menu label={`Actions for ${name}`} icon={<Ellipsis />} entries={entries} />
    </>
  );
});

export const ElementCard = memo(function ElementCard({
  element,
  index,
  name,
}: Omit<Place, 'id'> & { element: Element }) {
  const { id, bypassed, isOnce = false } = element;
  const values = valuesOf(element);
  const present = liveValues(element);
  const { parameters: all, exclusive } = kindOf(element);
  const hasFile = 'data' in all;
  // A file's other settings have controls of their own.
  const parameters = hasFile ? { temp: temperature } : all;
  const [isOpen, setOpen] = useState(false);
  const isSelected = useStore(({ view }) => view.selected === index);
  const z0 = useDesign('z0');
  // Slider ranges need only the decade, so a move of the frequency leaves the card alone.
  const frequency = useStore(({ design }) => 10 ** Math.round(Math.log10(design.frequency)));

  const isReal = isLine(element) && element.values.medium !== 'ideal';
  // A medium's values have controls of their own too.
  const listed = Object.entries(parameters).filter(
    ([, { when }]: [string, Parameter]) => !when || (!isReal && when.options.includes('ideal')),
  );
  const isShown = ([key, { secondary }]: [string, Parameter]) =>
    !exclusive?.includes(key) && !SET_ELSEWHERE.has(key) && (isOpen || !secondary);
  const tucked = listed.filter(
    ([key, { secondary, fallback }]) =>
      secondary &&
      !(key in ratings) &&
      values[key] !== 'no' &&
      typeof fallback !== 'function' &&
      values[key] !== fallback,
  );
  return (
    <Card
      name={name}
      hoverGroup={elementHoverGroup(index)}
      colour={elementColour(index)}
      state={isSelected ? 'selected' : undefined}
      header={
        <Header {...{ id, index, name, hasFile, bypassed, isOnce, isSelected, isOpen, setOpen }} />
      }
    >
      {bypassed && <p className="card-note">Bypassed: it has no effect.</p>}
      {isOnce && <p className="card-note">Used once, outside the repeat.</p>}
      {element.kind === 'file' && <FileElementDetails {...{ element, name, isOpen }} />}
      {isLine(element) && !isReal && <LineLength id={id} name={name} line={liveValues(element)} />}
      {isReal && <RealLine {...{ element, name, isOpen, z0, frequency }} />}
      {listed.filter(isShown).map(([key, parameter]) => (
        <ParameterControl
          key={key}
          {...{ id, parameter, z0, frequency }}
          elementName={name}
          valueKey={key}
          value={(state) => (present(state) as Values)[key]}
        />
      ))}

      {isOpen && 'tol' in parameters && <ToleranceControl element={element} name={name} />}

      {!isOpen && tucked.length > 0 && (
        <p className="card-note">
          {tucked.map(([key, parameter]) => valueText(parameter, values[key])).join(' · ')}
        </p>
      )}

      {((isOpen && 'vmax' in parameters) || isRated(element)) && (
        <Ratings {...{ element, index, name, isOpen }} />
      )}
    </Card>
  );
});
