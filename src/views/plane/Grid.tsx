import { memo, useRef } from 'react';
import type { View } from '../../link/view';
import { complex } from '../../math/complex';
import { isSameList } from '../../math/remember';
import { terminationPoint, type Termination } from '../../network/circuit/design';
import type { State } from '../../state/store';
import { faded } from '../../ui/colours';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { GRID_FONT, overlaps, withoutOverlaps, type Label } from '../../ui/figure/labels';
import { Live } from '../../ui/live/Live';
import type { Size } from '../../ui/use-size';
import type * as Guides from './guides';
import { rim, smithGrid, type GridKind, type GridPart } from './smith-grid';
import type { Viewport } from './viewport';

/** All that lies under the marks. It depends on no element's value, so a slider never redraws it. */
export function backdrop(
  viewport: Viewport,
  layers: View['layers'],
  z0: number,
  source: Termination | null,
  isInOhms: boolean,
  guides?: typeof Guides,
): GridPart {
  const grid = (kind: GridKind) =>
    smithGrid(kind, viewport, isInOhms ? z0 : null, layers.outside || viewport.plane === 'z');
  const parts = [
    layers.vswr && guides?.vswrCircles(viewport, terminationPoint(source ?? complex(z0), z0)),
    layers.q && guides?.qArcs(viewport),
    layers.wavelengths && viewport.plane === 'gamma' && guides?.wavelengthScale(viewport),
    layers.impedance && grid('impedance'),
    layers.admittance && grid('admittance'),
    rim(viewport),
  ].filter((part) => typeof part === 'object');
  const labels = withoutOverlaps(
    parts.flatMap((part) => part.labels),
    viewport,
    5,
  );
  return {
    lines: parts.flatMap(({ lines }) => lines),
    labels: labels.map(({ spare, ...label }) =>
      spare && !labels.some((other) => overlaps(spare, other)) ? { ...label, spare } : label,
    ),
  };
}

export const Grid = memo(function Grid({ grid, viewport }: { grid: GridPart; viewport: Viewport }) {
  return (
    <svg className="grid" width={viewport.width} height={viewport.height} aria-hidden>
      {grid.lines.map(({ d, colour, opacity, width, dash }, k) => (
        <path
          key={k}
          d={d}
          fill="none"
          stroke={faded(colour, opacity)}
          strokeWidth={width}
          strokeDasharray={dash}
        />
      ))}
    </svg>
  );
});

/** They give way to every mark. A layer of their own keeps that from painting the grid's lines again. */
export function GridLabels({
  size,
  labelsOf,
}: {
  size: Size;
  labelsOf: (state: State) => readonly Label[];
}) {
  const shown = useRef<readonly Label[]>([]);
  return (
    <Live as="svg" className="grid-labels" {...size} aria-hidden>
      {(state) => {
        const labels = labelsOf(state);
        if (!isSameList(shown.current, labels)) shown.current = labels;
        return <LabelLayer labels={shown.current} font={GRID_FONT} />;
      }}
    </Live>
  );
}
