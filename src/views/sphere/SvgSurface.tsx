import { LATE_OPACITY, litGroup, strokeWidth } from '../../controls/figure/emphasis';
import { lookOf } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { DEPTHS } from './depth';
import { capsOf, type LiveSurfaceProps, type SurfaceProps } from './drawing';
import { SheetShape } from './SheetShape';
import { CapShape, runsPath, SvgGlobe } from './SvgGlobe';

function Lines({ lens, projection, lit }: Omit<SurfaceProps, 'grids'>) {
  const { sheet, strokes } = projection;
  return (
    <>
      {/* A wrap shows two walls at once, and one tint would lie over both. */}
      {!lens.wrap &&
        capsOf(projection).map((cap, k) => (
          <CapShape key={k} cap={cap} lens={lens} side={lens.side} />
        ))}
      {sheet && <SheetShape sheet={sheet} lens={lens} />}
      {DEPTHS.map(({ depth, opacity, width }) => (
        <g key={depth} fill="none" strokeLinejoin="round" strokeOpacity={opacity}>
          {strokes.map(({ mark, runs }) => {
            const d = runsPath(runs, depth);
            const { colour, dash } = lookOf(mark);
            return (
              d !== '' && (
                <path
                  key={mark.id}
                  data-line={mark.id}
                  d={d}
                  stroke={cssColour(colour)}
                  strokeWidth={width * strokeWidth(mark, lit)}
                  opacity={mark.isLate ? LATE_OPACITY : undefined}
                  strokeDasharray={dash?.join(' ')}
                />
              )
            );
          })}
        </g>
      ))}
    </>
  );
}

/** The same projection as the WebGL surface: for when there is none, and for figures made of layers. */
export function SvgSurface({ lens, grids, projectionOf }: LiveSurfaceProps) {
  return (
    <>
      <SvgGlobe lens={lens} grids={grids} />
      <Live as="svg" className="surface" width={lens.width} height={lens.height} aria-hidden>
        {(state) => <Lines lens={lens} projection={projectionOf(state)} lit={litGroup(state)} />}
      </Live>
    </>
  );
}
