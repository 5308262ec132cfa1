import { geoCircle, geoOrthographic, geoPath } from 'd3-geo';
import { memo } from 'react';
import { sampleOnSphere } from '../../math/arc';
import { circleOf, outline, type Circle } from '../../math/circle';
import { toDegrees } from '../../math/complex';
import { clamp } from '../../math/rounding';
import { dot } from '../../math/vector';
import { lookOf } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { LATE_OPACITY, litGroup, strokeWidth } from '../../controls/figure/emphasis';
import { pixelText } from '../../controls/figure/figure';
import { toPixel, type Lens } from './camera';
import {
  capsOf,
  GRID_VALUES,
  OPACITIES,
  type Cap,
  type LiveSurfaceProps,
  type SurfaceProps,
} from './drawing';
import { DIM_OPACITY, splitBySide, stepFor, type Run } from './project';

const runPath = (runs: readonly Run[], isDim: boolean, lens: Lens) =>
  runs
    .filter((run) => run.isDim === isDim)
    .map(({ points }) => `M${points.map((p) => pixelText(toPixel(lens, p))).join('L')}`)
    .join('');

/** The part of a cap on the near (1) or far (−1) half. */
function capPath({ normal, offset }: Circle, lens: Lens, side: number): string {
  if (offset >= 1) return '';
  const longitude = toDegrees(Math.atan2(dot(normal, lens.right), side * dot(normal, lens.out)));
  const latitude = toDegrees(Math.asin(clamp(dot(normal, lens.up), -1, 1)));
  // d3 cannot tell inside from outside for a cap whose edge is exactly the outline.
  const radius = toDegrees(Math.acos(Math.max(-1, offset))) * (1 - 1e-5);
  const projection = geoOrthographic()
    .scale(lens.radius)
    .translate([lens.width / 2, lens.height / 2]);
  return (
    geoPath(projection)(geoCircle().center([longitude, latitude]).radius(radius).precision(3)()) ??
    ''
  );
}

function CapShape({ cap, lens, far = 0 }: { cap: Cap; lens: Lens; far?: number }) {
  return (
    <g fill={cssColour(cap.colour)}>
      {far > 0 && (
        <path d={capPath(cap.circle, lens, -lens.side)} fillOpacity={cap.opacity * far} />
      )}
      <path d={capPath(cap.circle, lens, lens.side)} fillOpacity={cap.opacity} />
    </g>
  );
}

/** Lines of constant resistance and reactance; upside down, of conductance and susceptance. */
function gridRuns(lens: Lens, flip: 1 | -1): Run[] {
  const values = [...new Set(GRID_VALUES.flatMap((k) => [k, -k]))];
  return values
    .flatMap((k) => [circleOf([1, 0, flip * k, -k]), circleOf([0, 1, flip * k, -k])])
    .flatMap((circle) => splitBySide(sampleOnSphere(outline(circle), stepFor(lens)), lens));
}

const Globe = memo(function Globe({ lens, grids }: Pick<SurfaceProps, 'lens' | 'grids'>) {
  const half = (x: number, colour: string) => (
    <CapShape
      lens={lens}
      cap={{ circle: { normal: [x, 0, 0], offset: 0 }, colour, opacity: OPACITIES.half }}
    />
  );
  const lines = (runs: readonly Run[], colour: string, opacity: number) => (
    <g stroke={cssColour(colour)}>
      {lens.side > 0 && <path d={runPath(runs, true, lens)} strokeOpacity={OPACITIES.farGrid} />}
      <path d={runPath(runs, false, lens)} strokeOpacity={opacity} />
    </g>
  );
  const rim = splitBySide(sampleOnSphere(outline(circleOf([1, 0, 0, 0])), stepFor(lens)), lens);
  return (
    <g fill="none">
      {half(1, 'passive')}
      {half(-1, 'active')}
      {grids.impedance && lines(gridRuns(lens, 1), 'grid', OPACITIES.grid)}
      {grids.admittance && lines(gridRuns(lens, -1), 'admittance', OPACITIES.grid)}
      {lines(rim, 'muted', 1)}
      <circle
        cx={lens.width / 2}
        cy={lens.height / 2}
        r={lens.radius}
        stroke={cssColour('muted')}
      />
    </g>
  );
});

function Lines({ lens, projection, lit }: Omit<SurfaceProps, 'grids'>) {
  return (
    <>
      {capsOf(projection).map((cap, k) => (
        <CapShape key={k} cap={cap} lens={lens} far={lens.side > 0 ? OPACITIES.farCap : 0} />
      ))}
      {[true, false].map((isDim) => (
        <g
          key={String(isDim)}
          fill="none"
          strokeLinejoin="round"
          strokeOpacity={isDim ? DIM_OPACITY : 1}
        >
          {projection.strokes.map(({ mark, runs }) => (
            <path
              key={mark.id}
              d={runPath(runs, isDim, lens)}
              stroke={cssColour(lookOf(mark).colour)}
              strokeWidth={strokeWidth(mark, lit)}
              opacity={mark.isLate ? LATE_OPACITY : undefined}
              strokeDasharray={lookOf(mark).dash?.join(' ')}
            />
          ))}
        </g>
      ))}
    </>
  );
}

/** The same projection as the WebGL surface, for when there is none. */
export function SvgSurface({ lens, grids, projectionOf }: LiveSurfaceProps) {
  return (
    <svg className="surface" width={lens.width} height={lens.height} aria-hidden>
      <Globe lens={lens} grids={grids} />
      <Live as="g">
        {(state) => <Lines lens={lens} projection={projectionOf(state)} lit={litGroup(state)} />}
      </Live>
    </svg>
  );
}
