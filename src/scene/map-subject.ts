import { hasRepeat } from '../network/circuit/fold';
import { isReason } from '../network/reason';
import type { Amplitude, MapName, View } from '../link/view';
import { rememberLast } from '../math/remember';
import { isAmplifier } from '../network/amplifier/active';
import type { Analysis } from '../network/analysis/analysis';
import { placesOf } from '../network/circuit/tree';
import { anyLoadOf } from '../network/load-map/any-load';
import { type LoadRange } from '../network/circuit/job';
import type { Design } from '../network/circuit/design';
import type { Ask } from '../network/queries/query';
import { worstStressQuery } from '../network/queries/power-queries';
import { metresOf } from '../network/lines/line';
import {
  MAP_QUANTITIES,
  type LoadCase,
  type MapQuantity,
  type WholeMap,
} from '../network/load-map/load-map';
import { lineIn } from '../network/power/along';
import { hasStress, type Measure } from '../network/power/crossing';
import { atPower } from '../network/power/flow';
import { ratingIn } from '../network/power/stress';
import { stressQuantity } from '../network/power/stress-map';
import { plain, shortQuantity } from '../text/display';
import { distanceText } from '../text/line-text';
import { mapWords, type MapWords } from '../text/map-text';
import { AMPLITUDE_NAMES, MEASURE_UNITS, measureText, shownFactor } from '../text/power-text';

/** What the load map is of. */
export interface MapSubject {
  readonly quantity: MapQuantity;
  readonly words: MapWords;
  /** What is shaded is then the worse side, which is the small one. */
  readonly isStress?: boolean;
  /** The level that must be kept to: the VSWR limit, or a part's rating. */
  readonly limit?: { readonly value: number; readonly label: string };
  /** Over the loads of `within`. */
  readonly cases?: { readonly best?: LoadCase; readonly worst: LoadCase };
  /** Where on a line it is taken, and for what power if the source has none. */
  readonly note?: string;
}

type Settings = Pick<View, 'map' | 'mapPart' | 'amplitude'>;

export const PART_MEASURES = { volts: 'volts', amps: 'amps', heat: 'watts' } as const;

export const isPartMap = (map: MapName): map is keyof typeof PART_MEASURES => map in PART_MEASURES;

function wholeSubject(analysis: Analysis, map: WholeMap): MapSubject {
  const { vswrLimit, within, about } = analysis.design;
  const found = within === null ? null : anyLoadOf(analysis, within, about);
  return {
    quantity: MAP_QUANTITIES[map],
    words: mapWords(isAmplifier(analysis.design))[map],
    limit:
      map === 'vswr' ? { value: vswrLimit, label: `VSWR under ${plain(vswrLimit)}` } : undefined,
    cases: isReason(found) ? undefined : found?.[map],
  };
}

/** Without a range of loads, it is the present load alone. */
export const worstStressesIn = (design: Design, ask: Ask, { within, about }: LoadRange = design) =>
  ask(worstStressQuery, design, within === null ? { within: 1, about: 'load' } : { within, about });

/** The greatest along a line has no circles, so a line is mapped at the one spot where its worst case lies. */
function partSubject(
  analysis: Analysis,
  measure: Measure,
  settings: Settings,
  ask: Ask,
): MapSubject | string {
  const { design, stages } = analysis;
  const { mapPart: index, amplitude } = settings;
  const { within } = design;
  const place = placesOf(design.elements)[index];
  if (!place) return 'There is no such part. Add one, or choose another.';
  const { element, top, label, isInUse } = place;
  if (!isInUse) return 'This part is bypassed.';
  if (!hasStress(element, measure))
    return 'This block is known only at its ports, so the volts and amps inside it are unknown.';
  const worst = worstStressesIn(design, ask).value?.[index]?.[measure];
  const spot =
    worst && stages[worst.stage]?.index === top ? worst : { stage: top, index, share: 1 };
  const factor = shownFactor(measure, amplitude);
  const rating = ratingIn(element, measure);
  const quantity = stressQuantity(analysis, measure, spot, factor);
  const unit = MEASURE_UNITS[measure];
  const line = measure !== 'watts' && lineIn(stages[spot.stage]);
  const level = (value: number) => shortQuantity(value, unit, 3);
  return {
    quantity,
    isStress: true,
    words: {
      name:
        measure === 'watts'
          ? `heat in part ${label}`
          : `${AMPLITUDE_NAMES[amplitude]} ${measure} of part ${label}`,
      level,
      value: (value) => measureText(measure, value),
    },
    limit:
      rating && design.power
        ? {
            value: rating * factor,
            label: `rated ${level(rating * factor)}${measure === 'watts' ? '' : ` ${AMPLITUDE_NAMES[amplitude]}`}`,
          }
        : undefined,
    cases:
      worst && within !== null
        ? {
            worst: {
              load: worst.load,
              value: factor * atPower(measure, worst.reading, design.power ?? 1),
            },
          }
        : undefined,
    note: [
      line &&
        `It is taken ${spot.share === 1 ? 'at the start of' : `${distanceText((1 - spot.share) * metresOf(line), line.unit, 3)} into`} the line, where ${within === null ? 'this load has its greatest' : 'the worst case lies'}.`,
      hasRepeat(design) && 'It is of the worst section.',
      design.power === null && 'It is for 1 W, until the source has a power.',
    ]
      .filter(Boolean)
      .join(' '),
  };
}

/** A string says why there is no map. */
export function mapSubject(analysis: Analysis, settings: Settings, ask: Ask): MapSubject | string {
  const { map, mapPart, amplitude } = settings;
  const answer = isPartMap(map) && worstStressesIn(analysis.design, ask).value;
  return subjectOnce(analysis, ask, answer, map, mapPart, amplitude);
}

const subjectOnce = rememberLast(
  (
    analysis: Analysis,
    ask: Ask,
    _answer: unknown,
    map: MapName,
    mapPart: number,
    amplitude: Amplitude,
  ) => {
    const settings = { map, mapPart, amplitude };
    return isPartMap(map)
      ? partSubject(analysis, PART_MEASURES[map], settings, ask)
      : wholeSubject(analysis, map);
  },
);
