import { linearRange } from '../../math/slider-range';
import type { Element } from '../../network/circuit/design';
import { MOST_PERCENT } from '../../network/kinds/parameters';
import { toleranceShare } from '../../network/circuit/tolerance';
import { toleranceText } from '../../text/tolerance-text';
import { liveElement, setValues } from '../../state/elements';
import { Slider } from '../../ui/Slider';
import { derive } from '../../ui/live/varying';
import { ToleranceField } from '../../controls/ToleranceField';

const RANGE = linearRange(0, 20);

/** The slider is in percent, whichever way the tolerance was typed. */
export default function ToleranceControl({ element, name }: { element: Element; name: string }) {
  const present = liveElement(element);
  return (
    <div className="control">
      <ToleranceField element={element} label="Tolerance" name={`${name} tolerance`} />
      <Slider
        name={`${name} tolerance`}
        value={derive(present, (own) => 100 * toleranceShare(own))}
        text={derive(present, (own) => toleranceText(own) || 'none')}
        range={RANGE}
        onChange={(tol) =>
          setValues(element.id, { tol: Math.min(tol, MOST_PERCENT), pm: undefined })
        }
      />
    </div>
  );
}
