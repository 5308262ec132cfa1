import { least } from 'd3-array';
import { useId } from 'react';
import { abs2, ONE } from '../../math/complex';
import { fromPlane, toPlane } from '../../math/point';
import { clamp } from '../../math/rounding';
import { loadPoint } from '../../network/circuit/ports';
import { spanOf, type DataFile } from '../../network/data/data-file';
import { mismatchOf } from '../../network/analysis/mismatch';
import { shortQuantity, significant, spanText } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import { cssColour, faded } from '../../ui/colours';

const RADIUS = 76;
const GRID = [1 / 3, 1, 3];

function SmithGrid() {
  const clip = useId();
  return (
    <g fill="none" stroke={faded('grid', 0.45)} clipPath={`url(#${clip})`}>
      <clipPath id={clip}>
        <circle r={RADIUS + 1} />
      </clipPath>
      <path d={`M${-RADIUS} 0H${RADIUS}`} />
      {GRID.map((r) => (
        <circle key={r} cx={(RADIUS * r) / (1 + r)} r={RADIUS / (1 + r)} />
      ))}
      {GRID.flatMap((x) => [x, -x]).map((x) => (
        <circle key={x} cx={RADIUS} cy={RADIUS / x} r={RADIUS / Math.abs(x)} />
      ))}
      <circle r={RADIUS} stroke={cssColour('muted')} />
    </g>
  );
}

/** What the chosen columns would give: the first port's reflection on a small chart, and in words. */
export function Preview({ file, z0 }: { file: DataFile | string; z0: number }) {
  const points = (typeof file === 'string' ? [] : [...file.frequencies]).map((frequency) => {
    const at = loadPoint({ file: file as DataFile, port: 0 }, { frequency, z0 });
    return { frequency, at, gamma: toPlane('gamma', at) ?? { re: 9, im: 0 } };
  });
  const best = least(points, ({ gamma }) => abs2(gamma));
  const pixels = points.map(
    ({ gamma }) =>
      `${(RADIUS * clamp(gamma.re, -9, 9)).toFixed(1)} ${(-RADIUS * clamp(gamma.im, -9, 9)).toFixed(1)}`,
  );
  const vswr = best && mismatchOf(fromPlane('z', ONE), best.at).vswr;
  return (
    <div className="columns-preview">
      <svg
        viewBox="-88 -88 176 176"
        width={176}
        height={176}
        role="img"
        aria-label="Smith chart of these columns"
      >
        <SmithGrid />
        {pixels[0] && (
          <g stroke={cssColour('accent')} fill="none" strokeLinecap="round" strokeLinejoin="round">
            <path data-mark="preview" d={`M${pixels.join(' ')}`} strokeWidth={2} />
            <path d={`M${pixels[0]}h0`} strokeWidth={7} />
          </g>
        )}
      </svg>
      <div className="stack" role="status">
        {typeof file === 'string' || !best ? (
          <p className="card-warning">{typeof file === 'string' && file}</p>
        ) : (
          <>
            <strong>{`A ${file.ports === 1 ? 'load' : `${file.ports}-port`}, ${spanText(spanOf(file.frequencies), 5)}`}</strong>
            <p>{`It matches best near ${shortQuantity(best.frequency, 'Hz', 5)}: ${ohmsText(best.at, { frequency: best.frequency, z0 })}${vswr ? `, VSWR ${significant(vswr, 3)}` : ''}.`}</p>
            <p className="muted">
              The dot is the lowest frequency. A real load’s curve stays in the circle and turns
              clockwise.
            </p>
            {points.some(({ gamma }) => abs2(gamma) > 1.1) && (
              <p className="card-warning">
                Some points lie outside the circle, as no passive load does.
              </p>
            )}
          </>
        )}
      </div>
    </div>
  );
}
