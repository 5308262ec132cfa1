import { complex } from '../../math/complex';
import {
  dielectricNepers,
  FREE_SPACE,
  radiansPerMetre,
  skinDepth,
  surfaceOhms,
  type Board,
} from './board';
import { coplanarCapacitances } from './coplanar-field';
import { LIGHT_SPEED, type Waves } from './wave';

export type Coplanar = Board & { medium: 'cpwg'; w: number; gap: number };

/** The complete elliptic integral of the first kind, by the arithmetic-geometric mean. */
function ellipticK(k: number) {
  let a = 1;
  let b = Math.sqrt(1 - k * k);
  for (let step = 0; step < 8; step++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return Math.PI / (2 * a);
}

/** The share of the opening that the strip takes, with the width that its thickness adds in effect (Gupta, 1996). */
export function crowding({ w, gap, t }: Coplanar) {
  const k = w / (w + 2 * gap);
  const added =
    t > 0 ? ((0.625 * t) / (Math.PI * gap)) * Math.log1p((4 * Math.PI * Math.E * w) / t) : 0;
  return k + (1 - k * k) * added;
}

export function coplanarAtRest({ w, gap, h, t, er }: Coplanar) {
  const [air, board] = coplanarCapacitances(w / h, gap / h, t / h, er);
  return { ohms: FREE_SPACE / Math.sqrt(air * board), effective: board / air };
}

/** The frequency against the cut-off of the substrate's first surface wave, as the dispersion takes it. */
export const surfaceWaveRatio = ({ h, er }: Board, frequency: number) =>
  ((4 * frequency * h * Math.sqrt(er - 1)) / LIGHT_SPEED) ** 1.8;

/** With Frankel's dispersion, 1991, and Ghione's resistance, 1993. */
export function coplanarWaves(line: Coplanar): Waves {
  const { w, gap, h, t, er } = line;
  const rest = coplanarAtRest(line);
  const opening = w + 2 * gap;
  const p = Math.log(w / h);
  // Grounds that are further off change nothing, though the fit would have them do so.
  const onset =
    Math.max(0.1, w / gap) ** (0.54 - 0.64 * p + 0.015 * p * p) *
    Math.exp(0.43 - 0.86 * p + 0.54 * p * p);
  const k = w / opening;
  const index = Math.sqrt(rest.effective);
  const spread = 4 * ellipticK(k) ** 2 * (1 - k * k);

  return (frequency) => {
    const y = surfaceWaveRatio(line, frequency);
    const dispersed = index + ((Math.sqrt(er) - index) * y) / (y + onset);
    const ohms = (rest.ohms * index) / dispersed;
    const thickness = t || 3 * skinDepth(frequency);
    const edges = (width: number) =>
      (Math.PI + Math.max(0, Math.log((4 * Math.PI * width * (1 - k)) / (thickness * (1 + k))))) /
      width;
    const resistance = (surfaceOhms(frequency) * (edges(w) + edges(opening))) / spread;
    return {
      ohms: complex(ohms),
      nepers: resistance / (2 * ohms) + dielectricNepers(line, dispersed ** 2, frequency),
      radians: radiansPerMetre(dispersed ** 2, frequency),
    };
  };
}
