import { bisector, range, sort } from 'd3-array';
import { div, TWO_PI } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { windingImpedance } from '../kinds/wound';
import { CORES, SOLD_CORES } from '../windings/cores';
import { GAUGES, wireOfGauge } from '../windings/gauges';
import {
  airHenries,
  medhurstFarads,
  toroidFarads,
  turnOhms,
  type Winding,
} from '../windings/windings';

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
}

/** What one has to wind with. Without a gauge, each coil has the thickest wire that fits. No cores are all that are sold. */
interface Supplies {
  readonly gauge?: number;
  readonly cores?: readonly string[];
  readonly lead?: number;
}

/** Whole turns come no nearer than this share of the value on some cores, which are then left out. */
const NEAR_ENOUGH = 0.15;
export const LEAST_Q = 30;
const MOST_TURNS = 150;

/** A coil that owes more of its reactance to its resonance varies too much. */
const LEAST_OWN_SHARE = 0.8;
export const USUAL_LEAD = 2e-3;

/** A_L leaves out the field round the wire itself, which counts the more, the fewer the turns. In percent, for even turns. */
export const powderTolerance = (turns: number) => Math.min(50, Math.round(5 + 120 / turns));

/** The most that bunched turns on iron powder were reported to have, over A_L·N². */
export const bunchedFactor = (turns: number) => 1.3 + 5 / turns;

/** What acts as `henries` with a capacitance across it. */
const behind = (henries: number, frequency: number, farads = 0) =>
  henries / (1 + (TWO_PI * frequency) ** 2 * henries * farads);

function onToroid(core: string, henries: number, frequency: number, wire: number) {
  const cp = roundToDigits(toroidFarads({ core, turns: 1, wire }), 2);
  const own = behind(henries, frequency, cp);
  const turns = Math.round(
    Math.sqrt((TWO_PI * frequency * own) / turnOhms({ core }, frequency).im),
  );
  const rest = 'ferrite' in CORES.get(core)! ? { tol: 20, cp } : { tol: powderTolerance(turns) };
  const winding = { core, turns, wire, ...rest };
  return own > LEAST_OWN_SHARE * henries && turns >= 1 && turns <= MOST_TURNS && fits(winding)
    ? winding
    : null;
}

/** In metres: drills, pens and pipes to wind on. */
const FORMS = [1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50].map((mm) => mm / 1e3);

/** With about a wire's width between the turns, and then stretched or squeezed to the very value. */
function inAir(form: number, henries: number, frequency: number, wire: number, lead: number) {
  const dia = roundToDigits(form + wire, 3);
  // A thick wire cannot be bent so tightly, and a thin one sags once it is off the form.
  if (wire > form / 3 || wire < Math.max(0.25e-3, dia / 27)) return null;
  const farads = (len: number) => roundToDigits(medhurstFarads(dia, len), 2);
  const excess = (turns: number, len: number) =>
    airHenries({ turns, dia, len, wire, lead }) / behind(henries, frequency, farads(len));
  const closest = 1.6 * wire;
  const counts = [...range(1.5, 6, 0.5), ...range(6, 40)].filter(
    (count) => count * closest <= 3 * dia,
  );
  const turns = counts[bisector((count: number) => excess(count, closest * count)).left(counts, 1)];
  if (!turns || excess(turns, 3 * wire * turns) > 1) return null;
  let stretched = closest * turns;
  // This converges, since the inductance falls more slowly than the length grows.
  for (let step = 0; step < 12; step++) stretched *= excess(turns, stretched) ** 1.5;
  const len = roundToDigits(stretched, 3);
  const cp = farads(len);
  const isSound =
    len >= dia / 3 && len <= 3 * dia && behind(henries, frequency, cp) > LEAST_OWN_SHARE * henries;
  return isSound ? { core: 'air', turns, dia, len, wire, lead, cp, tol: 5 } : null;
}

/** The best Q first. */
export function windingsFor(
  henries: number,
  frequency: number,
  { gauge, cores = [], lead = USUAL_LEAD }: Supplies = {},
): Choice[] {
  const wires = (gauge ? [gauge] : GAUGES).map(wireOfGauge);
  function withThickest(wound: (wire: number) => Choice['winding'] | null) {
    for (const wire of wires) {
      const winding = wound(wire);
      if (!winding) continue;
      const { v, i } = windingImpedance(winding, frequency);
      const { re, im } = div(v, i);
      return { winding, henries: im / (TWO_PI * frequency), q: im / re };
    }
    return [];
  }
  const all = [
    ...(cores.length > 0 ? cores : SOLD_CORES).flatMap((core) =>
      withThickest((wire) => onToroid(core, henries, frequency, wire)),
    ),
    ...atMost(
      cores.length > 0 ? 3 : 5,
      FORMS.flatMap((form) => withThickest((wire) => inAir(form, henries, frequency, wire, lead))),
    ),
  ];
  return sort(
    all.filter((one) => Math.abs(one.henries / henries - 1) <= NEAR_ENOUGH && one.q >= LEAST_Q),
    ({ q }) => -q,
  );
}
