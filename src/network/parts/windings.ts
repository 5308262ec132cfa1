import { add, complex, mul, scale, type Complex } from '../../math/complex';
import { TURN } from '../kinds/rational';
import { CORES, POWDERS } from './cores';
import { permeability } from './ferrites';

export const MU_0 = 4e-7 * Math.PI;

/** Of copper, in ohm metres. */
const RESISTIVITY = 1.72e-8;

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
    TURN * size * core.henries,
  );
}

/** In metres, without the leads. */
export function wireLength({ core: name, stack = 1, wire = 0, turns, dia = 0, len = 0 }: Winding) {
  const core = CORES.get(name);
  return core
    ? turns * (core.outer - core.inner + 2 * stack * core.height + 4 * wire)
    : Math.hypot(turns * Math.PI * dia, len);
}

/** The current flows in a skin of the depth δ = √(ρ/(π·f·μ₀)). */
export function wireOhms(winding: Winding, frequency: number) {
  const { wire } = winding;
  if (!wire) return 0;
  const skin = Math.min(Math.sqrt(RESISTIVITY / (Math.PI * frequency * MU_0)), wire / 2);
  return (RESISTIVITY * wireLength(winding)) / (Math.PI * skin * (wire - skin));
}

/** Wheeler 1982, within 0.1% of the exact current sheet. */
export function airHenries({ turns, dia = 0, len = 0 }: Omit<Winding, 'core'>) {
  const ratio = (2 * len) / dia;
  return (
    MU_0 *
    turns ** 2 *
    (dia / 2) *
    (Math.log1p(Math.PI / ratio) + 1 / (2.3 + 1.6 * ratio + 0.44 * ratio ** 2))
  );
}

function airOhms(winding: Winding, frequency: number): Complex {
  const { turns, len = 0, q, wire = len / turns / 2 } = winding;
  const reactance = TURN * frequency * airHenries(winding) * (winding.scale ?? 1);
  // Neighbouring turns crowd the current. This follows Medhurst's table (1947) for a coil as long as it is wide.
  const fill = Math.min(1, (wire * turns) / len);
  const proximity = 1 + 2.5 * fill ** 2 + 2 * fill ** 8;
  return complex(
    q ? reactance / q : proximity * wireOhms({ ...winding, wire }, frequency),
    reactance,
  );
}

/** Without its own capacitance. */
export const windingOhms = (winding: Winding, frequency: number) =>
  winding.core === 'air'
    ? airOhms(winding, frequency)
    : add(
        scale(turnOhms(winding, frequency), winding.turns ** 2),
        complex(wireOhms(winding, frequency)),
      );
