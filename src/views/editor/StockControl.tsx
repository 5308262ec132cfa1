import { least, range } from 'd3-array';
import { useMemo } from 'react';
import { RealField } from '../../controls/Quantity';
import { partsIn } from '../../library/stock';
import { kindOf, valuesOf } from '../../network/circuit/element';
import { POSITIVE, type RealParameter } from '../../network/kinds/parameter';
import type { Stocked } from '../../network/kinds/part-models';
import { freed } from '../../network/parts/resonance';
import { changeTo, partKindOf } from '../../network/parts/stock';
import { changeElement, liveElement, setValues } from '../../state/elements';
import { useKits } from '../../state/kits/kits';
import { showStatus } from '../../state/notices';
import { useStore } from '../../state/store';
import { shortQuantity } from '../../text/display';
import { refuse } from '../../text/refusal';
import { derive } from '../../ui/live/varying';
import { Slider } from '../../ui/Slider';
import type { SectionProps } from './card-props';

/** The value of a part that exists. It steps through the part's family, kit or drawer. */
export function StockControl({ element, name, isOpen }: SectionProps) {
  const kind = partKindOf(element)!;
  const { stock = '' } = element.values as Stocked;
  const { label, unit, name: quantity } = kindOf(element).parameters[kind] as RealParameter;
  const kits = useKits();
  const found = useStore(({ design }) => partsIn(stock, kind, design, kits ?? []));
  const parts = found ?? [];
  const steps = useMemo(
    () => ({ scale: 'linear', low: 0, high: parts.length - 1, step: 1 }) as const,
    [parts.length],
  );
  const present = liveElement(element);
  const value = derive(present, (own) => Number(valuesOf(own)[kind]));
  const nearest = (wanted: number, part?: unknown) =>
    least(
      range(parts.length),
      (k) =>
        Math.abs(Math.log(parts[k]!.value / wanted)) -
        Number(parts[k]!.values['part'] === part) * 1e-9,
    )!;
  const take = (place: number) => setValues(element.id, changeTo(parts[place]!));
  function takeNearest(typed: number) {
    if (parts.length === 0) refuse('Its kit is not here. Open the kit, or let it take any value.');
    const place = nearest(typed);
    take(place);
    if (parts[place]!.value !== typed)
      showStatus({
        title: `There is no ${shortQuantity(typed, unit)} among these parts. The nearest is ${shortQuantity(parts[place]!.value, unit)}.`,
      });
  }
  return (
    <>
      <div className="control">
        <RealField
          {...{ label, unit, value }}
          name={`${name} ${quantity}`}
          domain={POSITIVE}
          onChange={takeNearest}
        />
        {parts.length > 1 && (
          <Slider
            name={`${name} ${quantity}`}
            value={derive(present, (own) =>
              nearest(Number(valuesOf(own)[kind]), valuesOf(own)['part']),
            )}
            text={derive(value, (own) => shortQuantity(own, unit))}
            range={steps}
            onChange={take}
          />
        )}
      </div>
      {(isOpen || (kits && !found)) && (
        <div className="card-more">
          {!found && (
            <p className="muted">
              The design has this part’s data, but the rest of its kit is not in this browser.
            </p>
          )}
          <button
            className="outlined"
            onClick={() =>
              changeElement(element.id, (own) => freed(own, useStore.getState().design.frequency))
            }
          >
            Let it take any value
          </button>
        </div>
      )}
    </>
  );
}
