import { sort } from 'd3-array';
import { div, type Complex } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import { fixedImpedance } from '../kinds/one-port';
import { shunted } from '../kinds/part-models';
import { TURN } from '../kinds/rational';
import { CORES } from './cores';
import { GAUGES, wireOfGauge } from './gauges';
import { airHenries, turnOhms, windingOhms, type Winding } from './windings';

// The windings that give an inductance.

/** Enamel makes a wire so much thicker. */
const ENAMEL = 1.1;

/** A gap between its ends keeps a toroid's self-capacitance low. */
const WOUND_SHARE = 330 / 360;

/** Whether the turns lie side by side in one layer. */
export function fits({ core: name, turns, wire = 0, len = 0 }: Winding) {
  const core = CORES.get(name);
  const thickness = ENAMEL * wire;
  // A thick wire cannot be bent round a small core.
  return core
    ? turns * thickness <= WOUND_SHARE * Math.PI * (core.inner - thickness) &&
        wire <= core.inner / 6
    : turns * thickness <= len;
}

export interface Choice {
  /** With the tolerance of such a coil, in percent. */
  readonly winding: Winding & { readonly tol: number };
  readonly henries: number;
  readonly q: number;
  readonly isFitting: boolean;
}

function ohmsOf(winding: Winding, frequency: number): Complex {
  const { v, i } = shunted(fixedImpedance(windingOhms(winding, frequency)), winding.cp, frequency);
  return div(v, i);
}

/** Whole turns come no nearer than this share of the value on some cores, which are then left out. */
const NEAR_ENOUGH = 0.15;
const MOST_TURNS = 150;

function onToroids(
  henries: number,
  frequency: number,
  wires: readonly number[],
): Choice['winding'][] {
  return [...CORES].flatMap(([core, own]) => {
    const turns = Math.round(
      Math.sqrt((TURN * frequency * henries) / turnOhms({ core }, frequency).im),
    );
    if (!(turns >= 1 && turns <= MOST_TURNS)) return [];
    const wire = wires.find((one) => fits({ core, turns, wire: one })) ?? wires.at(-1)!;
    return { core, turns, wire, tol: 'ferrite' in own ? 20 : 5 };
  });
}

/** In metres: drills, pens and pipes to wind on. */
const FORMS = [2, 3, 5, 8, 12, 20, 32, 50, 75, 110].map((mm) => mm / 1e3);
const MOST_IN_AIR = 5;

/** Medhurst 1947, as a fit to his table: picofarads for each centimetre of the diameter. */
const medhurstFarads = (dia: number, len: number) =>
  1e-10 * dia * (0.1126 * (len / dia) + 0.08 + 0.27 / Math.sqrt(len / dia));

/** About as long as it is wide, and then stretched to the very value. */
function inAir(henries: number, frequency: number, wires: readonly number[]): Choice['winding'][] {
  const omega = TURN * frequency;
  return FORMS.flatMap((dia) => {
    const cp = roundToDigits(medhurstFarads(dia, dia), 2);
    const own = henries / (1 + omega ** 2 * henries * cp);
    const turns = Math.round(Math.sqrt(own / airHenries({ turns: 1, dia, len: dia })));
    if (turns < 3 || turns > 60 || own < 0.8 * henries) return [];
    let len = dia;
    for (let step = 0; step < 30; step++) len *= airHenries({ turns, dia, len }) / own;
    const wire = wires.find((one) => one <= len / turns / 1.6 && one <= dia / 5) ?? wires.at(-1)!;
    return { core: 'air', turns, dia, len: roundToDigits(len, 3), wire, cp, tol: 5 };
  }).slice(-MOST_IN_AIR);
}

/** The best Q first, and those that do not fit last. Without a gauge, each has the thickest wire that fits. */
export function windingsFor(henries: number, frequency: number, gauge?: number): Choice[] {
  const wires = (gauge ? [gauge] : GAUGES).map(wireOfGauge);
  const all = [...onToroids(henries, frequency, wires), ...inAir(henries, frequency, wires)].map(
    (winding) => {
      const { re, im } = ohmsOf(winding, frequency);
      return { winding, henries: im / (TURN * frequency), q: im / re, isFitting: fits(winding) };
    },
  );
  return sort(
    all.filter((choice) => Math.abs(choice.henries / henries - 1) <= NEAR_ENOUGH),
    ({ isFitting }) => Number(!isFitting),
    ({ q }) => -q,
  );
}
