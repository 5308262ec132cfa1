import { abs, div, ONE, TWO_PI } from '../../math/complex';
import type { TransformerValues } from '../kinds/wound';
import { MEASURES } from '../power/crossing';
import { atPower } from '../power/flow';
import type { Stress } from '../power/stress';
import { CORES, type Core } from '../windings/cores';
import { turnOhms, windingOhms, wireLength, wireOhms, type Winding } from '../windings/windings';

/** What the linear analysis says of a wound part at one frequency: its heat, and its RMS volts and amps. */
export interface Drive {
  readonly frequency: number;
  readonly watts: number;
  readonly volts: number;
  readonly amps: number;
}

const CURIE_CELSIUS = { 31: 130, 43: 130, 52: 250, 61: 300, 67: 475, 77: 200 };

/** Above this, iron powder's binder ages, and common enamel and a ferrite's permeability are near their limits. */
export const HOT_CELSIUS = 100;
const AMBIENT_CELSIUS = 25;

const sectionOf = ({ outer, inner, height }: Core, stack: number) =>
  ((outer - inner) / 2) * height * stack;

/** RMS volts on one turn. */
function turnVolts(values: Winding | TransformerValues, { frequency, watts, volts, amps }: Drive) {
  const turn = turnOhms(values, frequency);
  if ('turns' in values)
    return (volts * values.turns * abs(turn)) / abs(windingOhms(values, frequency));
  // The leakage takes some of a port's volts, so it is the heat that tells. The greater current is in the fewer turns.
  const few = Math.min(values.n1, values.n2);
  const many = Math.max(values.n1, values.n2);
  const inWire = amps ** 2 * wireOhms({ ...values, turns: few }, frequency) * (1 + few / many);
  const siemens = div(ONE, turn).re;
  return siemens > 0 && watts > 2 * inWire ? Math.sqrt((watts - inWire) / siemens) : volts / many;
}

/** Micrometals' hysteresis term, in watts for each cubic metre: f/(4e9/B³ + 3e8/B^2.3 + 2.7e6/B^1.65) mW/cm³. */
const hysteresis = (frequency: number, gauss: number) =>
  (1e3 * frequency) / (4e9 / gauss ** 3 + 3e8 / gauss ** 2.3 + 2.7e6 / gauss ** 1.65);

/** Micrometals' rule for still air: the rise in kelvin is (mW/cm²)^0.833. `surface` is in square metres. */
const celsiusAt = (watts: number, duty: number, surface: number) =>
  AMBIENT_CELSIUS + ((watts * duty) / 1e3 / surface) ** 0.833;

/** A coil in air gives its heat off from its wire. Without a wire, that is taken as half the pitch. */
export function airCoilHeat(winding: Winding, watts: number, duty: number) {
  const { len = 0, turns, wire = len / turns / 2 } = winding;
  return { celsius: celsiusAt(watts, duty, Math.PI * wire * wireLength(winding)) };
}

/** A toroid under a drive that is on for `duty` percent of the time, in still air and once it has warmed through. */
export function coreHeat(values: Winding | TransformerValues, drive: Drive, duty: number) {
  const core = CORES.get(values.core)!;
  const { stack = 1 } = values;
  const { outer, inner, height } = core;
  const { frequency } = drive;
  const volts = turnVolts(values, drive);
  // Faraday: B = √2·V/(ω·N·A), at its peak.
  const gauss = (1e4 * Math.SQRT2 * volts) / (TWO_PI * frequency * sectionOf(core, stack));
  const volume = (sectionOf(core, stack) * Math.PI * (outer + inner)) / 2;
  const extra = 'mix' in core ? volume * hysteresis(frequency, gauss) : 0;
  const surface = Math.PI * (outer + inner) * ((outer - inner) / 2 + stack * height);
  return {
    frequency,
    gauss,
    /** A fit to the rule that amateurs' handbooks give: 150 G at 1 MHz, 57 at 7 and 30 at 28. It is about heat. */
    mostGauss: 150 * (frequency / 1e6) ** -0.483 * Math.sqrt(100 / duty),
    coreWatts: volts ** 2 * div(ONE, turnOhms(values, frequency)).re + extra,
    celsius: celsiusAt(drive.watts + extra, duty, surface),
    curieCelsius: 'ferrite' in core ? CURIE_CELSIUS[core.ferrite] : null,
  };
}

/** A wound part at the worst point of the bands. A coil in air has no `core`. Null where its heat is not known. */
export function heatUnder(
  values: Winding | TransformerValues,
  stress: Stress | undefined,
  power: number,
  duty: number,
) {
  if (!stress || !(stress.watts.reading >= 0)) return null;
  const [volts, amps, watts] = MEASURES.map((measure) =>
    atPower(measure, stress[measure].reading, power),
  ) as [number, number, number];
  const isAir = 'turns' in values && values.core === 'air';
  const core = isAir
    ? null
    : coreHeat(values, { frequency: stress.watts.frequency, volts, amps, watts }, duty);
  const { celsius } = core ?? airCoilHeat(values as Winding, watts, duty);
  return { watts, core, celsius, mostCelsius: HOT_CELSIUS, isTooHot: celsius > HOT_CELSIUS };
}
