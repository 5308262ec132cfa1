import { greatest } from 'd3-array';
import type { TransformerValues } from '../network/kinds/wound';
import { heatUnder } from '../network/parts/core-heat';
import { gaugeOfWire } from '../network/parts/gauges';
import { wireLength, type Winding } from '../network/parts/windings';
import type { Stress } from '../network/power/stress';
import { plain, shortQuantity } from './display';

export const millimetres = (metres: number) => `${plain(1e3 * metres, 3)} mm`;

export const gaugeText = (wire: number) => `${millimetres(wire)} (AWG ${gaugeOfWire(wire)})`;

/** Each end needs about so much, in metres. */
const LEAD = 0.025;

/** To cut, with its leads. */
export const cutLength = (winding: Winding) =>
  `${Math.ceil(100 * (wireLength(winding) + 2 * LEAD))} cm`;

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
      `${millimetres(values.dia)} across, to the wire’s centre, and ${millimetres(values.len!)} long`,
    `${lengths.join(' and ')} of ${wire ? `${gaugeText(wire)} ` : ''}wire`,
  ]
    .filter(Boolean)
    .join('; ');
}

export const CORES_VARY =
  'Ferrite cores vary by 20%, and iron powder by 5% and with the spread of the turns, so measure what you wind.';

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
    note: `At ${shortQuantity(frequency, 'Hz', 4)} the core takes ${shortQuantity(coreWatts, 'W', 2)}${curieCelsius ? '' : ' with its hysteresis, which the other figures of heat and loss leave out'}. Flux: ${plain(gauss, 2)} gauss (limit ${plain(mostGauss, 2)}). With ${plain(duty)}% duty it reaches ${celsiusText(celsius)} (limit ${mostCelsius}). Cores vary by ${curieCelsius ? 20 : 5}%.`,
    warning: limit
      ? `It gets too hot${limit === curieCelsius ? `, and stops being magnetic at ${limit} °C` : ''}. ${remedy}`
      : gauss > mostGauss && `The flux is higher than is usual. ${remedy}`,
  };
}
