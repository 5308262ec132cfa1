import { RealField } from '../../controls/Quantity';
import { elementAt } from '../../network/circuit/tree';
import { ratings } from '../../network/kinds/parameters';
import { atPower } from '../../network/power/flow';
import { isRated, RATING_KEYS, ratingsOf } from '../../network/circuit/ratings';
import { ratingIn } from '../../network/power/stress';
import { liveElement, setValues } from '../../state/elements';
import type { State } from '../../state/store';
import { verdictOn } from '../../state/stress';
import { notJudged, whereJudged } from '../../text/coverage-text';
import { shortQuantity } from '../../text/display';
import { stateName } from '../../text/goal-text';
import { quoted } from '../../text/refusal';
import { measureText, ratedText, safeText } from '../../text/power-text';
import { Live } from '../../ui/live/Live';
import { derive } from '../../ui/live/varying';
import type { SectionProps } from './card-props';

function verdict(state: State, index: number) {
  const found = verdictOn(state, index);
  const { design } = state;
  const where = whereJudged(design, design.bands);
  if (!where)
    return (
      <p key="unjudged" className="card-warning">
        {notJudged(design.bands)}
      </p>
    );
  if (!found) return null;
  const { measure, watts, stress, isOver, isLate } = found;
  const safe = `${watts === Infinity ? 'Safe at' : 'Safe up to'} ${safeText(watts)} ${where}.`;
  if (!isOver)
    return (
      <p key="safe" className="card-note" aria-busy={isLate}>
        {safe}
      </p>
    );
  const { reading, frequency, state: load } = stress[measure];
  const rating = measureText(
    measure,
    ratingIn(elementAt(design.elements, index), measure)!,
    measure === 'volts' ? 'peak' : 'rms',
  );
  return (
    <p key="over" className="card-warning over-rating" aria-busy={isLate}>
      {`Over its rating of ${rating}: ${ratedText(measure, atPower(measure, reading, design.power!))} at ${shortQuantity(frequency, 'Hz', 4)}${load === undefined ? '' : `, with ${quoted(stateName(design, load))}`}. ${safe}`}
    </p>
  );
}

/** What a part can stand, and whether it has to stand more. */
export default function Ratings({
  element,
  index,
  name,
  isOpen,
}: SectionProps & { index: number }) {
  const present = liveElement(element);
  return (
    <div className="card-more">
      {isOpen &&
        RATING_KEYS.map((key) => (
          <RealField
            key={key}
            label={ratings[key].label}
            name={`${name} ${ratings[key].name}`}
            unit={ratings[key].unit}
            domain={ratings[key].domain}
            value={derive(present, (own) => ratingsOf(own)[key])}
            onChange={(value) => setValues(element.id, { [key]: value })}
            onClear={() => setValues(element.id, { [key]: undefined })}
          />
        ))}
      {isRated(element) && <Live as="div">{(state) => verdict(state, index)}</Live>}
    </div>
  );
}
