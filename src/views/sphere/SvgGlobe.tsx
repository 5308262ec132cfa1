import { memo, useId } from 'react';
import { circleOf, RIM_CIRCLE } from '../../math/circle';
import { combine, stretch } from '../../math/vector';
import { cssColour, faded } from '../../ui/colours';
import { linePath } from '../../ui/figure/polyline';
import type { Lens } from './camera';
import { capPath, wrappedCap } from './cap-shape';
import type { Depth } from './depth';
import { GRID_VALUES, LIGHT, OPACITIES, type Cap, type SurfaceProps } from './drawing';
import { circleRuns, type Run } from './runs';

export const CapShape = ({
  cap: { circle, colour, opacity },
  lens,
  side,
}: {
  cap: Cap;
  lens: Lens;
  side: number;
}) => (
  <path
    d={capPath(wrappedCap(lens, circle), lens, side)}
    fill={cssColour(colour)}
    fillOpacity={opacity}
  />
);

export const runsPath = (runs: readonly Run[], depth: Depth) =>
  runs
    .map((run) =>
      run.depth === depth ? linePath(run.line.map((part) => Math.round(10 * part) / 10)) : '',
    )
    .join('');

const BANDS = { shadow: 36, gleam: 14 };

/** Equal light falls on a circle, so caps on one another shade it with no gradient to refer to. */
function Light({ lens, side, name }: { lens: Lens; side: number; name: 'shadow' | 'gleam' }) {
  const [right, up, out] = LIGHT.towards;
  const [from, to] = LIGHT[name];
  const count = BANDS[name];
  const way = Math.sign(to - from);
  const normal = stretch(
    combine(1, combine(right, lens.right, up, lens.up), out, lens.out),
    way * side,
  );
  return Array.from({ length: count }, (_, k) => {
    const share = (k + 0.5) / count;
    const offset = way * (from + (to - from) * (name === 'gleam' ? Math.sqrt(share) : share));
    // Many faint dark layers would drift in hue, so the shadow's are opaque and lie under the tint.
    const paint =
      name === 'shadow'
        ? { fill: faded(name, (OPACITIES.shadow * (k + 1)) / count) }
        : { fill: cssColour(name), fillOpacity: 1 - (1 - OPACITIES.gleam) ** (1 / count) };
    return <path key={k} d={capPath({ normal, offset }, lens, side)} {...paint} />;
  });
}

/** Lines of constant resistance and reactance; upside down, of conductance and susceptance. */
function gridRuns(lens: Lens, flip: 1 | -1): Run[] {
  const values = [...new Set(GRID_VALUES.flatMap((k) => [k, -k]))];
  return values
    .flatMap((k) => [circleOf([1, 0, flip * k, -k]), circleOf([0, 1, flip * k, -k])])
    .flatMap((circle) => circleRuns(circle, lens));
}

/** The near (1) or far (−1) half, with its colours and its light. */
function Wall({ lens, side }: { lens: Lens; side: number }) {
  const clip = useId();
  const half = (x: number, colour: string) => (
    <CapShape
      {...{ lens, side }}
      cap={{ circle: { normal: [x, 0, 0], offset: 0 }, colour, opacity: OPACITIES.half }}
    />
  );
  const paint = (
    <>
      <Light {...{ lens, side }} name="shadow" />
      {half(1, 'passive')}
      {half(-1, 'active')}
      <Light {...{ lens, side }} name="gleam" />
    </>
  );
  if (!lens.wrap) return paint;
  const d = capPath(lens.wrap.cap, lens, side);
  return (
    <>
      <clipPath id={clip}>
        <path d={d} />
      </clipPath>
      <path d={d} fill={cssColour('paper')} />
      <g clipPath={`url(#${clip})`}>{paint}</g>
      <path d={d} fill="none" stroke={cssColour('muted')} />
    </>
  );
}

/** What no slider changes. */
export const SvgGlobe = memo(function SvgGlobe({
  lens,
  grids,
}: Pick<SurfaceProps, 'lens' | 'grids'>) {
  const lines = (runs: readonly Run[], colour: string, opacity: number) => (
    <path
      d={runsPath(runs, 'front')}
      fill="none"
      stroke={cssColour(colour)}
      strokeOpacity={opacity}
    />
  );
  return (
    <svg className="globe" width={lens.width} height={lens.height} aria-hidden>
      {lens.wrap && <Wall lens={lens} side={-1} />}
      <Wall lens={lens} side={lens.side} />
      {grids.impedance && lines(gridRuns(lens, 1), 'grid', OPACITIES.grid)}
      {grids.admittance && lines(gridRuns(lens, -1), 'admittance', OPACITIES.grid)}
      {lines(circleRuns(RIM_CIRCLE, lens), 'muted', 1)}
      {!lens.wrap && (
        <circle
          cx={lens.centre.x}
          cy={lens.centre.y}
          r={lens.radius}
          fill="none"
          stroke={cssColour('muted')}
        />
      )}
    </svg>
  );
});
