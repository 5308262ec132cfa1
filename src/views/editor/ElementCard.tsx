import { memo, useMemo, useState } from 'react';
import type { Values } from '../../network/circuit/design';
import { designatorOf, nameAt } from '../../network/circuit/designators';
import { isLine, kindOf, mountOf, valuesOf } from '../../network/circuit/element';
import { isNested } from '../../network/circuit/fold';
import { RANGE_KEYS, ratings, STOCK_KEYS, temperature } from '../../network/kinds/parameters';
import type { Parameter } from '../../network/kinds/parameter';
import { isRated, RATING_KEYS } from '../../network/circuit/ratings';
import { valueText } from '../../text/display';
import { elementHoverGroup } from '../../scene/marks';
import { elementColour } from '../../scene/roles';
import { liveValues, toggleSelected } from '../../state/elements';
import { useDesign, useStore } from '../../state/store';
import { IconButton } from '../../ui/IconButton';
import { lazyPart, useCode } from '../../ui/lazy-part';
import { fetchedEntries, Menu } from '../../ui/Menu';
import { Ellipsis, GripVertical } from '../../ui/icons';
import { Card } from './Card';
import type { CardProps } from './card-props';
import { FileElementDetails } from './lazy-details';
import { InnerCards } from './lazy-inner';
import { MoreButton } from './MoreButton';
import { ParameterControl } from './ParameterControl';
import { dragToReorder, reorderByKey } from './reorder';

const DcWarnings = lazyPart(() => import('./DcWarnings'));
const LineLength = lazyPart(() => import('./LineLength'), 'LineLength');
const PartRange = lazyPart(() => import('./PartRange'));
const Ratings = lazyPart(() => import('./Ratings'));
const RealLine = lazyPart(() => import('./RealLine'));
const loadRealPart = () => import('./RealPart');
const RealPart = lazyPart(loadRealPart);
const StockControl = lazyPart(loadRealPart, 'StockControl');
const loadWound = () => import('./WoundPart');
const WoundPart = lazyPart(loadWound);
const CoreField = lazyPart(loadWound, 'CoreField');
const ToleranceControl = lazyPart(() => import('./ToleranceControl'));

const SET_ELSEWHERE = new Set([
  'tol',
  'pm',
  'medium',
  'unit',
  'core',
  ...RATING_KEYS,
  ...RANGE_KEYS,
]);

const loadPackages = () => import('../../network/parts/packages');

/** All that is left to set on a part that exists. */
const OF_STOCKED = ['via', 'temp', 'lock', 'tol', 'package'];

interface HeaderProps {
  readonly id: number;
  /** The element of the main chain that it is or lies in. */
  readonly top: number;
  readonly label: string;
  readonly name: string;
  /** Without the number that `name` may end in, since the label tells it from the others. */
  readonly title: string;
  readonly hasFile: boolean;
  readonly isSelected?: boolean;
  readonly isOpen: boolean;
  readonly setOpen: (isOpen: boolean) => void;
}

const Header = memo(function Header({
  id,
  top,
  label,
  name,
  title,
  hasFile,
  isSelected,
  isOpen,
  setOpen,
}: HeaderProps) {
  const entries = useMemo(
    () => fetchedEntries(async () => ({ entries: (await import('./menus')).actionsFor(id, name) })),
    [id, name],
  );
  const heading = (
    <>
      <span className="card-number" aria-hidden>
        {label}
      </span>
      <span className={hasFile ? 'file-name' : undefined}>{title}</span>
    </>
  );
  return (
    <>
      {isSelected === undefined ? (
        <span className="row card-title">{heading}</span>
      ) : (
        <button
          className="card-title"
          aria-label={name}
          title="Show this element’s own circles"
          aria-pressed={isSelected}
          onClick={() => toggleSelected(top)}
        >
          {heading}
        </button>
      )}
      <span className="spacer" />
      <MoreButton name={name} isOpen={isOpen} setOpen={setOpen} />
      {isSelected !== undefined && (
        <IconButton
          className="icon grip"
          label={`Reorder ${name}`}
          title="Drag, or press the up and down arrows"
          onPointerDown={(event) => dragToReorder(event, id)}
          onKeyDown={(event) => reorderByKey(event, id)}
        >
          <GripVertical />
        </IconButton>
      )}
      <Menu label={`Actions for ${name}`} icon={<Ellipsis />} entries={entries} />
    </>
  );
});

export const ElementCard = memo(function OneCard({
  element,
  index,
  name,
  top = index,
  label = String(index + 1),
  joined,
  children,
}: CardProps) {
  const isInner = top !== index;
  const { id, bypassed, isOnce = false } = element;
  const values = valuesOf(element);
  const present = liveValues(element);
  const { parameters: all, exclusive, sizes } = kindOf(element);
  const hasFile = element.kind === 'file';
  const isStocked = 'stock' in values;
  const isWound =
    element.kind === 'wound' || element.kind === 'series-coil' || element.kind === 'shunt-coil';
  // A file's other settings have controls of their own.
  const parameters = hasFile ? { temp: temperature } : all;
  const [isOpen, setOpen] = useState(false);
  const isSelected = useStore(({ view }) => view.selected === index);
  const z0 = useDesign('z0');
  // Slider ranges need only the decade, so a move of the frequency leaves the card alone.
  const frequency = useStore(({ design }) => 10 ** Math.round(Math.log10(design.frequency)));

  const packages = useCode(loadPackages, isStocked);

  const isReal = isLine(element) && element.values.medium !== 'ideal';
  // A medium's values have controls of their own too.
  const listed = Object.entries(parameters).filter(
    ([key, { when }]: [string, Parameter]) =>
      (isStocked ? OF_STOCKED.includes(key) : !STOCK_KEYS.includes(key)) &&
      (key !== 'relay' || key in values || ('step' in values && element.kind === 'shunt-c')) &&
      (key !== 'package' || !packages?.knownPackage(element)) &&
      (key !== 'via' || key in values || mountOf(element) === 'shunt') &&
      (!when || (!isReal && when.options.includes((values['core'] as string) ?? 'ideal'))),
  );
  const isShown = ([key, { secondary }]: [string, Parameter]) =>
    !exclusive?.includes(key) && !SET_ELSEWHERE.has(key) && (isOpen || !secondary);
  const tucked = listed.filter(
    ([key, { secondary, fallback }]) =>
      secondary &&
      !(key in ratings) &&
      !RANGE_KEYS.includes(key) &&
      values[key] !== 'no' &&
      typeof fallback !== 'function' &&
      values[key] !== fallback,
  );
  return (
    <Card
      name={name}
      hoverGroup={isInner ? undefined : elementHoverGroup(index)}
      colour={top < 0 ? 'ink' : elementColour(top)}
      state={isSelected ? 'selected' : undefined}
      header={
        <Header
          {...{ id, top, name, hasFile, isOpen, setOpen }}
          label={designatorOf({ element, label, top })}
          title={nameAt({ element, joined })}
          isSelected={isInner ? undefined : isSelected}
        />
      }
    >
      {bypassed && <p className="card-note">Bypassed: it has no effect.</p>}
      {isOnce && <p className="card-note">Used once, outside the repeat.</p>}
      {element.kind === 'file' && <FileElementDetails {...{ element, name, isOpen, isInner }} />}
      {(hasFile || element.kind === 's') && top >= 0 && <DcWarnings index={index} />}
      {isNested(element) && <InnerCards Card={ElementCard} {...{ id, index, name, isOpen }} />}
      {isLine(element) && !isReal && <LineLength id={id} name={name} line={liveValues(element)} />}
      {isReal && <RealLine {...{ element, name, isOpen, z0, frequency }} />}
      {isStocked && <StockControl {...{ element, name, isOpen }} />}
      {isWound && <CoreField {...{ element, name }} />}
      {listed.filter(isShown).map(([key, parameter]) => (
        <ParameterControl
          key={key}
          {...{ id, parameter, z0, frequency }}
          elementName={name}
          valueKey={key}
          range={key === sizes?.[0] ? values : undefined}
          value={(state) => (present(state) as Values)[key]}
        />
      ))}

      {isWound && <WoundPart {...{ element, name, isOpen }} index={top < 0 ? -1 : index} />}
      {'q' in all && (isOpen || isStocked || (values['cp'] ?? values['esl']) !== undefined) && (
        <RealPart {...{ element, name, isOpen }} />
      )}

      {isOpen && top >= 0 && 'tol' in parameters && (
        <ToleranceControl element={element} name={name} />
      )}

      {top >= 0 &&
        'step' in all &&
        !isStocked &&
        (isOpen || RANGE_KEYS.some((key) => key in values)) && (
          <PartRange {...{ element, name, isOpen }} />
        )}

      {!isOpen && tucked.length > 0 && (
        <p className="card-note">
          {tucked.map(([key, parameter]) => valueText(parameter, values[key])).join(' · ')}
        </p>
      )}

      {top >= 0 && ((isOpen && 'vmax' in parameters) || isRated(element)) && (
        <Ratings {...{ element, index, name, isOpen }} />
      )}
      {children}
    </Card>
  );
});
