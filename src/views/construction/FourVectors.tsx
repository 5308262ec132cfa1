import type { Analysis } from '../../network/analysis/analysis';
import { fixed, NO_VALUE, rectangular, significant } from '../../text/display';
import { AXES, type Matrix4 } from '../../math/lorentz';
import { largestEntry, lorentzRelations } from '../../math/lorentz-relations';
import { divideByP0, toSphere } from '../../math/point';
import { isNegligible, EPSILON } from '../../math/rounding';
import { fourVectorsOf } from '../../scene/constructions/four-vectors';
import { analysisOf } from '../../state/derived';
import { FactList } from '../../ui/Facts';
import { Live } from '../../ui/live/Live';

function Relations({ matrix }: { matrix: Matrix4 | null }) {
  if (!matrix)
    return <p>They hold for the matrix at determinant 1, which this network does not have.</p>;
  if (EPSILON * largestEntry(matrix) ** 2 > 1e-4)
    return <p>The entries are so large that rounding leaves these sums no digits.</p>;
  const facts = lorentzRelations(matrix).map(({ first, second, value, required }) => ({
    term: `${AXES[first]}·${AXES[second]} = ${fixed(required, 0)}`,
    value: fixed(value, 4),
  }));
  return (
    <>
      <p className="muted">
        Products of the impedance method’s columns, with the w′ row counted negative:
      </p>
      <div className="columns">
        <FactList facts={facts.slice(0, 5)} />
        <FactList facts={facts.slice(5)} />
      </div>
    </>
  );
}

function Vectors({ analysis }: { analysis: Analysis }) {
  const { pair, atLoad, atInput, landing } = fourVectorsOf(analysis);
  const rows = [
    [`P of v = ${rectangular(pair.v, '', 3)}, i = ${pair.i.re}`, atLoad],
    ['P ÷ P₀: the load', [...divideByP0(atLoad), 1]],
    ['P′ = L·P', atInput],
    ['P′ ÷ P₀′', landing && [...landing, 1]],
    ['The input, from Z′', [...toSphere(analysis.input), 1]],
  ] as const;
  const cell = (row: readonly number[] | null, k: number) => {
    const value = row?.[k] ?? 0;
    const size = row?.[3] ?? 0;
    if (!row) return NO_VALUE;
    return size > 0.1 && size < 1e3
      ? fixed(value, 4)
      : significant(isNegligible(value, size) ? 0 : value);
  };
  return (
    <>
      <div className="vectors">
        {['', 'P₁ active', 'P₂ reactive', 'P₃', 'P₀'].map((heading) => (
          <span key={heading} className="muted">
            {heading}
          </span>
        ))}
        {rows.map(([name, row], r) => (
          <p key={r}>
            <span className="muted">{name}</span>
            {AXES.map((axis, k) => (
              <span key={axis}>{cell(row, k)}</span>
            ))}
          </p>
        ))}
      </div>
      {!landing && <p>The 4×4 matrix gives no vector for this load, so only Z′ gives the input.</p>}
      <details>
        <summary>The ten relations</summary>
        <Relations matrix={analysis.impedanceMatrix} />
      </details>
    </>
  );
}

export const FourVectors = () => <Live>{(state) => <Vectors analysis={analysisOf(state)} />}</Live>;
