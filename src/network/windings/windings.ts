import { add, complex, mul, scale, TWO_PI, type Complex } from '../../math/complex';
import { rememberEach, rememberLast } from '../../math/remember';
import { COPPER_OHM_METRES, MU_0, skinDepth } from '../lines/board';
import { CORES, POWDERS } from './cores';
import { permeability } from './ferrites';

export type Toroid = {
  core: string;
  /** So many cores lie on each other. */
  stack?: number;
  /** The diameter in metres. Without it, the wire has no loss. */
  wire?: number;
  /** This core's permeability, or this air coil's inductance, over the nominal one. */
  scale?: number;
};

/** `dia` is to the wire's centre. A toroid has neither that nor `len`. */
export type Winding = Toroid & {
  turns: number;
  dia?: number;
  len?: number;
  /** The length of each of an air coil's two leads. */
  lead?: number;
  q?: number;
  cp?: number;
};

/** One turn's ohms: j·f·μ₀·μ·h·ln(D/d) on ferrite, and ω·A_L·(j + 1/Q) on iron powder, whose Q is that of its eddy currents. */
export function turnOhms(
  { core: name, stack = 1, scale: factor = 1 }: Toroid,
  frequency: number,
): Complex {
  const core = CORES.get(name)!;
  const size = stack * factor * frequency;
  if ('ferrite' in core)
    return mul(
      complex(0, size * MU_0 * core.height * Math.log(core.outer / core.inner)),
      permeability(core.ferrite, frequency),
    );
  const { mu, eddy } = POWDERS[core.mix];
  return scale(
    complex((MU_0 * mu * eddy * frequency) / (Math.PI * 1e-11), 1),
    TWO_PI * size * core.henries,
  );
}

/** In metres, without the leads. */
export function wireLength({ core: name, stack = 1, wire = 0, turns, dia = 0, len = 0 }: Winding) {
  const core = CORES.get(name);
  return core
    ? turns * (core.outer - core.inner + 2 * stack * core.height + 4 * wire)
    : Math.hypot(turns * Math.PI * dia, len);
}

/** How many times neighbouring turns raise the wire's resistance, by Medhurst's table (1947). */
function proximity({ core: name, turns, len = 0 }: Winding, wire: number) {
  const core = CORES.get(name);
  if (core && 'ferrite' in core) return 1;
  const room = core ? TWO_PI / (1 / core.inner + 1 / core.outer) : len;
  const fill = Math.min(1, (wire * turns) / room);
  // A toroid is his endless coil, and a coil in air is taken to be as long as it is wide.
  return core ? Math.sqrt(1 + 10.6 * fill ** 2) : 1 + 2.5 * fill ** 2 + 2 * fill ** 8;
}

/** The current flows in a skin of the depth δ = √(ρ/(π·f·μ₀)). While that fills the wire, nothing crowds it. */
export function wireOhms(winding: Winding, frequency: number) {
  const { wire } = winding;
  if (!wire) return 0;
  const skin = Math.min(skinDepth(frequency), wire / 2);
  const crowding = 1 + (proximity(winding, wire) - 1) * (1 - ((2 * skin) / wire) ** 2);
  return (crowding * COPPER_OHM_METRES * wireLength(winding)) / (Math.PI * skin * (wire - skin));
}

/** Of Simpson's rule, in each half turn. */
const STEPS = 24;

/**
 * Neumann's integral over the helix, and the two straight leads. The integrand peaks where one turn passes another,
 * so the angle from each peak is taken as width·sinh s, which is smooth in s.
 */
function helixHenries(turns: number, dia: number, len: number, wire: number, lead: number) {
  const whole = TWO_PI * turns;
  const rise = len / whole;
  let sum = 0;
  for (let half = 0; half < 2 * turns; half++) {
    const side = half % 2 === 0 ? 1 : -1;
    const peak = TWO_PI * Math.ceil(half / 2);
    const width = Math.min(1, Math.hypot(2 * rise * peak, wire) / Math.hypot(dia, 2 * rise));
    const [from, to] = [half * Math.PI, Math.min(whole, (half + 1) * Math.PI)].map((angle) =>
      Math.asinh((side * (angle - peak)) / width),
    ) as [number, number];
    for (let k = 0; k <= STEPS; k++) {
      const s = from + (k * (to - from)) / STEPS;
      const u = peak + side * width * Math.sinh(s);
      const weight = (k % STEPS === 0 ? 1 : 2 + 2 * (k % 2)) * Math.abs(to - from);
      const distance = Math.sqrt((dia * Math.sin(u / 2)) ** 2 + (rise * u) ** 2 + wire ** 2 / 4);
      const along = (dia ** 2 / 4) * Math.cos(u) + rise ** 2;
      sum += (weight * width * Math.cosh(s) * (whole - u) * along) / distance;
    }
  }
  const straight = lead * Math.asinh((2 * lead) / wire) - Math.hypot(lead, wire / 2) + wire / 2;
  return (MU_0 / TWO_PI) * (sum / (3 * STEPS) + 2 * straight);
}

const lastHelix = rememberLast(helixHenries);

export const airHenries = rememberEach(
  ({ turns, dia = 0, len = 0, wire = len / turns / 2, lead = 0 }: Omit<Winding, 'core'>) =>
    lastHelix(turns, dia, len, wire, lead),
);

function airOhms(winding: Winding, frequency: number): Complex {
  const { turns, len = 0, q, wire = len / turns / 2 } = winding;
  const reactance = TWO_PI * frequency * airHenries(winding) * (winding.scale ?? 1);
  return complex(q ? reactance / q : wireOhms({ ...winding, wire }, frequency), reactance);
}

/** Medhurst 1947, as a fit to his table: picofarads for each centimetre of the diameter. */
export const medhurstFarads = (dia: number, len: number) =>
  1e-10 * dia * (0.1126 * (len / dia) + 0.08 + 0.27 / Math.sqrt(len / dia));

/** That of the straight coil that a toroid would unbend to. */
export function toroidFarads(winding: Winding) {
  const { outer, inner } = CORES.get(winding.core)!;
  return medhurstFarads(
    wireLength(winding) / winding.turns / Math.PI,
    (Math.PI * (outer + inner)) / 2,
  );
}

/** Where none is stated, a wire on iron powder has an estimate. */
export const windingFarads = (winding: Winding) =>
  winding.cp ??
  (winding.wire && 'mix' in (CORES.get(winding.core) ?? {}) ? toroidFarads(winding) : undefined);

/** Without its own capacitance. */
export const windingOhms = (winding: Winding, frequency: number) =>
  winding.core === 'air'
    ? airOhms(winding, frequency)
    : add(
        scale(turnOhms(winding, frequency), winding.turns ** 2),
        complex(wireOhms(winding, frequency)),
      );
