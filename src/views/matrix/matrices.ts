import type { Entries } from '../../text/matrix-text';
import type { View } from '../../link/view';
import { AXES } from '../../math/lorentz';
import { mapIn, type Mobius } from '../../math/mobius';
import type { Analysis } from '../../network/analysis/analysis';
import { inOhms, isBreak } from '../../network/two-port/two-port';

interface ShownMatrix {
  readonly name: string;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  /** A sentence where the matrix does not exist. */
  readonly entries: Entries | string;
  readonly caption?: string;
}

const rows = ({ a, b, c, d }: Mobius) => [
  [a, b],
  [c, d],
];

const TOO_LARGE =
  'The entries are past 10⁷², too large to work with. The input and the class still hold.';

function whyMissing({ port, geometry, chain }: Analysis): string {
  if (isBreak(port)) {
    return 'Nothing gets through (S₂₁ = 0), so there is no chain matrix and no 4×4 matrix. S still exists.';
  }
  return chain && !geometry.motion
    ? 'The determinant is 0, so it cannot be scaled to 1: only the power method applies.'
    : TOO_LARGE;
}

export function shownMatrix(
  analysis: Analysis,
  tab: View['matrixTab'],
  method: View['method'],
): ShownMatrix {
  const { chain, s, design } = analysis;
  switch (tab) {
    case '4x4':
      return {
        name: `4×4 matrix, ${method} method`,
        rowNames: AXES.map((axis) => `${axis}′`),
        columnNames: AXES,
        entries:
          (method === 'power' ? analysis.powerMatrix : analysis.impedanceMatrix) ??
          whyMissing(analysis),
      };
    case 'abcd':
      return {
        name: 'ABCD matrix',
        rowNames: ['v′', 'i′'],
        columnNames: ['v', 'i'],
        entries: chain ? rows(inOhms(chain, design.z0)) : whyMissing(analysis),
        caption: 'Z′ = (A·Z + B)/(C·Z + D)',
      };
    case 's':
      return {
        name: 'S matrix',
        rowNames: ['b₁', 'b₂'],
        columnNames: ['a₁', 'a₂'],
        entries: s
          ? rows({ a: s.s11, b: s.s12, c: s.s21, d: s.s22 })
          : 'S is infinite or past the range of numbers: between two Z₀ terminations the network would oscillate.',
        caption: 'Against Z₀ at both ports',
      };
    case 'gamma':
      return {
        name: 'Γ map',
        rowNames: ['a b', 'c d'],
        columnNames: ['·Γ', '·1'],
        entries: chain ? rows(mapIn('gamma', chain)) : whyMissing(analysis),
        caption: 'Γ′ = (aΓ + b)/(cΓ + d)',
      };
  }
}
