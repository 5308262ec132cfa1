import { isInUse } from '../../network/circuit/fold';
import { RealField } from '../../controls/Quantity';
import { roundToDigits } from '../../math/rounding';
import type { Element } from '../../network/circuit/design';
import { valuesOf } from '../../network/circuit/element';
import { POSITIVE } from '../../network/kinds/parameter';
import type { Stocked } from '../../network/kinds/part-models';
import { qualityAt, resonantWith, selfResonance } from '../../network/parts/resonance';
import { partKindOf } from '../../network/parts/stock';
import { bandsOrFrequency } from '../../network/sweep/points';
import { liveElement, setValues } from '../../state/elements';
import { useStore, type State } from '../../state/store';
import { plain, shortQuantity } from '../../text/display';
import { refuse } from '../../text/refusal';
import { partCaution, stockName, whichPart } from '../../text/stock-text';
import { unbroken } from '../../text/unbroken';
import { Live } from '../../ui/live/Live';
import { derive } from '../../ui/live/varying';
import type { SectionProps } from './card-props';

function notesOn(element: Element, { design }: State) {
  const caution =
    isInUse(element) && partCaution(element, bandsOrFrequency(design.bands, design.frequency));
  const resonance = selfResonance(element);
  const { stock } = element.values as Stocked;
  const facts = [
    stock && (whichPart(element) || stockName(stock)),
    stock &&
      design.frequency < (resonance ?? Infinity) &&
      `Q ${plain(qualityAt(element, design.frequency), 3)}`,
    resonance && !caution && `self-resonance ${shortQuantity(resonance, 'Hz', 3)}`,
  ].filter(Boolean);
  return (
    <>
      {facts.length > 0 && (
        <p key="facts" className="card-note">
          {unbroken(facts.join(' · '))}
        </p>
      )}
      {caution && (
        <p key="caution" className="card-warning">
          {unbroken(`It ${caution}.`)}
        </p>
      )}
    </>
  );
}

/** A coil's or a capacitor's self-resonance, which is typed as a data sheet gives it. */
export default function RealPart({ element, name, isOpen }: SectionProps) {
  const kind = partKindOf(element);
  const present = liveElement(element);
  const key = kind === 'c' ? 'esl' : 'cp';
  function setResonance(frequency: number) {
    const value = Number(valuesOf(present(useStore.getState()))[kind!]);
    if (!value) refuse('Give the part a value first.');
    setValues(element.id, { [key]: roundToDigits(resonantWith(value, frequency), 7) });
  }
  return (
    <>
      {isOpen && kind && !('stock' in element.values) && (
        <div className="card-more">
          <RealField
            label="Self-resonance"
            name={`${name} self-resonance`}
            unit="Hz"
            like={1e6}
            domain={POSITIVE}
            value={derive(present, (own) => roundToDigits(selfResonance(own) ?? 0, 5) || undefined)}
            onChange={setResonance}
            onClear={() => setValues(element.id, { [key]: undefined })}
          />
        </div>
      )}
      <Live as="div">{(state) => notesOn(present(state), state)}</Live>
    </>
  );
}

export { StockControl } from './StockControl';
