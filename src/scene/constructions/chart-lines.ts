import { straightLine, type Curve } from '../../math/arc';
import { complex, J, ONE, ZERO } from '../../math/complex';
import { fromPlane } from '../../math/point';

const VALUES = [0.2, 0.5, 1, 2, 5];

/** The line of no resistance. */
export const RIM = straightLine('z', ZERO, J);

/** The familiar lines of the passive half. */
export const CHART_LINES: readonly Curve[] = [
  ...VALUES.map((r) => straightLine('z', complex(r), J)),
  ...[0, ...VALUES, ...VALUES.map((x) => -x)].map((x) => [
    fromPlane('z', complex(0, x)),
    { v: ONE, i: ZERO },
  ]),
];
