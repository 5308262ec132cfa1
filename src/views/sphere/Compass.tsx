import { pixelText } from '../../controls/figure/figure';
import { cssColour } from '../../ui/colours';
import { GRID_FONT, overlaps, type Box } from '../../ui/figure/labels';
import type { Size } from '../../ui/use-size';
import type { Lens } from './camera';

const ARM = 19;
const HALF = 37;
const END_ON = 0.25;

export const compassBox = ({ height }: Size): Box => ({
  x: HALF,
  y: height - HALF,
  width: 2 * HALF,
  height: 2 * HALF,
});

/** Small axes that show which way the sphere faces. One that points at the viewer is a dot in a ring, and away a cross. */
export function Compass({ lens }: { lens: Lens }) {
  const { x, y } = compassBox(lens);
  const axes = (['x', 'y', 'z'] as const).map((name, k) => ({
    name,
    across: lens.right[k]!,
    down: -lens.up[k]!,
    out: lens.out[k]!,
  }));
  const away = (part: 'across' | 'down') => -axes.reduce((sum, axis) => sum + axis[part], 0);
  const letters = axes.map(({ across, down }) => {
    const seen = Math.hypot(across, down);
    const [dx, dy] = seen < END_ON ? [away('across'), away('down')] : [across, down];
    const far = ((seen < END_ON ? 4 : ARM * seen) + 9) / Math.hypot(dx, dy);
    return { x: far * dx, y: far * dy, width: 9, height: 13 };
  });
  // Two axes can line up, and their letters then step apart.
  const aside = (k: number) => {
    const other = letters.findIndex((letter, j) => j !== k && overlaps(letter, letters[k]!));
    return other < 0 ? 0 : 5 * (Math.sign(letters[k]!.x - letters[other]!.x) || k - other);
  };
  return (
    <svg className="compass" width={lens.width} height={lens.height} aria-hidden>
      <g transform={`translate(${x} ${y})`} fontSize={GRID_FONT} textAnchor="middle">
        {axes.map(({ name, across, down, out }, k) => {
          const isEndOn = Math.hypot(across, down) < END_ON;
          const colour = cssColour(out < -0.05 ? 'grid' : 'muted');
          return (
            <g key={name} stroke={colour} fill="none">
              {isEndOn ? (
                <>
                  <circle r={4} />
                  <path
                    d={out > 0 ? 'M0 0h0' : 'M-2-2l4 4m0-4l-4 4'}
                    strokeLinecap="round"
                    strokeWidth={out > 0 ? 3 : 1}
                  />
                </>
              ) : (
                <path
                  d={`M0 0L${pixelText({ x: ARM * across, y: ARM * down })}`}
                  strokeWidth={1.25}
                />
              )}
              <text
                x={Math.round(letters[k]!.x + aside(k))}
                y={Math.round(letters[k]!.y + 3)}
                stroke="none"
                fill={cssColour('muted')}
              >
                {name}
              </text>
            </g>
          );
        })}
      </g>
    </svg>
  );
}
