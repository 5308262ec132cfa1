import { nameOfBand } from '../../network/sweep/named-bands';
import { useDesign } from '../../state/store';
import { cssColour, faded } from '../../ui/colours';
import { GRID_FONT, textSize } from '../../ui/figure/labels';
import type { Layout } from './layout';

/** The bands behind every plot, and on the ruler above a stack, where they are dragged. */
export function BandShades({
  layout,
  ruler,
  isInFigure,
}: {
  layout: Layout;
  ruler?: number;
  isInFigure?: boolean;
}) {
  const { x, left, right, rows, span } = layout;
  const all = useDesign('bands');
  const bands = all
    .filter(({ start, stop }) => stop >= span.start && start <= span.stop)
    .map((band) => {
      const from = Math.max(x(band.start), left);
      return { band, from, to: Math.max(Math.min(x(band.stop), right), from + 1) };
    });
  const boxes = (top: number, bottom: number) =>
    bands.map(({ from, to }) => `M${from} ${top}H${to}V${bottom}H${from}z`).join('');
  const [top, bottom] = ruler ? [ruler / 2 - 8, ruler / 2 + 8] : [0, 0];
  const name = (text: string | undefined, from: number, to: number, colour: string) =>
    text &&
    textSize(text, GRID_FONT).width < to - from && (
      <text key={from} x={(from + to) / 2} y={bottom - 4} fill={cssColour(colour)}>
        {text}
      </text>
    );
  return (
    <>
      <path
        data-mark="bands"
        d={rows.map((row) => boxes(row.top, row.bottom)).join('')}
        fill={cssColour('accent')}
        fillOpacity={0.08}
      />
      {Boolean(ruler) && !isInFigure && (
        <g className="band-ruler" fontSize={GRID_FONT} textAnchor="middle">
          <title>Drag to set a band, or to move one or its end</title>
          <rect
            x={left}
            y={top}
            width={right - left}
            height={bottom - top}
            rx={4}
            fill={cssColour('card')}
          />
          <path d={boxes(top, bottom)} fill={faded('accent', 0.2)} />
          <path
            d={bands
              .map(({ from, to }) => `M${from} ${top}V${bottom}M${to} ${top}V${bottom}`)
              .join('')}
            stroke={cssColour('accent')}
            strokeWidth={2}
          />
          {bands.map(({ band, from, to }) =>
            name(nameOfBand(band)?.split(',')[0] ?? 'band', from, to, 'ink'),
          )}
          <g className="quiet">
            {all.length === 0 && name('Drag here to set a band', left, right, 'muted')}
          </g>
        </g>
      )}
    </>
  );
}
