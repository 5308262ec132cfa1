import { TWO_PI } from '../math/complex';
import type { Element } from '../network/circuit/design';
import { greatest } from 'd3-array';
import type { TransformerValues } from '../network/kinds/wound';
import { heatUnder } from '../network/parts/core-heat';
import { CORES } from '../network/windings/cores';
import { gaugeOfWire } from '../network/windings/gauges';
import { ownOhms, qualityAt } from '../network/parts/resonance';
import { bunchedFactor, powderTolerance } from '../network/parts/winder';
import { turnOhms, windingOhms, wireLength, type Winding } from '../network/windings/windings';
import type { Stress } from '../network/power/stress';
import { plain, shortQuantity, shortRectangular } from './display';

export type Wound = Element<'series-coil' | 'shunt-coil' | 'wound'>;

export const millimetres = (metres: number) => `${plain(1e3 * metres, 3)} mm`;

export const gaugeText = (wire: number) => `${millimetres(wire)} (AWG ${gaugeOfWire(wire)})`;

/** Each end needs about so much, in metres. */
const LEAD = 0.025;

/** To cut, with its leads. */
export const cutLength = (winding: Winding) =>
  `${Math.ceil(100 * (wireLength(winding) + 2 * (LEAD + (winding.lead ?? 0))))} cm`;

/** What one needs to know to wind it, beside its core and its turns. */
export function windingText(values: Winding | TransformerValues): string {
  const { wire } = values;
  const isCoil = 'turns' in values;
  const lengths = (isCoil ? [values.turns] : [values.n1, values.n2]).map((turns) =>
    cutLength({ ...values, turns }),
  );
  return [
    isCoil &&
      values.dia &&
      `${wire ? `on ⌀ ${plain(1e3 * (values.dia - wire), 2)} mm` : `${millimetres(values.dia)} across`}, and ${millimetres(values.len!)} long`,
    isCoil && values.lead && `leads of ${millimetres(values.lead)}`,
    `${lengths.join(' and ')} of ${wire ? `${gaugeText(wire)} ` : ''}wire`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** What to measure once it is wound: a coil's inductance and Q, or a choke's ohms, or a transformer's input winding. */
export function woundValueText(element: Wound, frequency: number) {
  const omega = TWO_PI * frequency;
  if (element.kind === 'wound') {
    const { n1, n2 } = element.values;
    const ratio = n1 > n2 ? `${plain((n1 / n2) ** 2, 3)}:1` : `1:${plain((n2 / n1) ** 2, 3)}`;
    return `${ratio} in ohms · the input’s winding has ${shortQuantity((n1 ** 2 * turnOhms(element.values, frequency).im) / omega, 'H', 3)}`;
  }
  const ohms = ownOhms(element, frequency);
  const q = qualityAt(element, frequency);
  const own = windingOhms(element.values, frequency).im;
  const metered =
    ohms.im > 1.02 * own ? ` (${shortQuantity(own / omega, 'H', 3)} without its capacitance)` : '';
  return ohms.im > 0 && q > 3
    ? `${shortQuantity(ohms.im / omega, 'H', 4)}${metered} · Q ${plain(q, 3)}`
    : shortRectangular(ohms, 'Ω', 3);
}

/** For a coil on iron powder. */
export function spreadText({ core, turns }: Winding) {
  const own = CORES.get(core);
  return (
    own &&
    'mix' in own &&
    `Spread evenly, the turns give that within about ${powderTolerance(turns)}%. Bunched, they can give ${plain(bunchedFactor(turns), 2)} times as much.`
  );
}

export const CORES_VARY =
  'Ferrite cores vary by 20%. On iron powder, bunched turns can give half as much again, and a few turns twice the value. So measure what you wind.';

export const CORE_CREDIT =
  'Ferrite data: Fair-Rite, as tabulated by M. Vaca (VK3CPU). Iron powder: Micrometals.';

/** The rule behind it is good to some tens of degrees, and to none past this. */
export const celsiusText = (celsius: number) =>
  celsius > 300 ? 'over 300 °C' : `about ${5 * Math.round(celsius / 5)} °C`;

/** How a wound part fares at the worst point of the bands. Null where its heat is not known. */
export function coreHeatText(
  values: Winding | TransformerValues,
  stress: Stress | undefined,
  power: number,
  duty: number,
) {
  const heat = heatUnder(values, stress, power, duty);
  if (!heat) return null;
  const { watts, core, celsius, mostCelsius, isTooHot } = heat;
  if (!core)
    return {
      note: `Its wire takes ${shortQuantity(watts, 'W', 2)}. With ${plain(duty)}% duty it reaches ${celsiusText(celsius)} (limit ${mostCelsius}).`,
      warning: isTooHot && 'It gets too hot. Wind it larger, with thicker wire.',
    };
  const { gauss, mostGauss, coreWatts, curieCelsius, frequency } = core;
  const remedy = `Take a larger core or a stack of them${'turns' in values ? ', or wind it in air' : ''}.`;
  const limit = greatest([mostCelsius, curieCelsius ?? Infinity].filter((own) => celsius > own));
  return {
    note: `At ${shortQuantity(frequency, 'Hz', 4)} the core takes ${shortQuantity(coreWatts, 'W', 2)}${curieCelsius ? '' : ' with its hysteresis, which the other figures of heat and loss leave out'}. Flux: ${plain(gauss, 2)} gauss (limit ${plain(mostGauss, 2)}). With ${plain(duty)}% duty it reaches ${celsiusText(celsius)} (limit ${mostCelsius}).`,
    warning: limit
      ? `It gets too hot${limit === curieCelsius ? `, and stops being magnetic at ${limit} °C` : ''}. ${remedy}`
      : gauss > mostGauss && `The flux is higher than is usual. ${remedy}`,
  };
}
