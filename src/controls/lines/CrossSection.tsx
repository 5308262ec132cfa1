import type { Printed } from '../../network/lines/line';
import { distanceText, type ShownUnit } from '../../text/line-text';
import './lines.css';

const WIDTH = 250;
const HEIGHT = 62;
const FLOOR = 56;
const COPPER = 3.5;

/** To scale, but for the copper, and for what would be too small to see. It has no hooks, so `Live` can draw it. */
export function CrossSection({ line, unit }: { line: Printed; unit: ShownUnit }) {
  const gap = line.medium === 'cpwg' ? line.gap : 0;
  const perMetre = Math.min(32 / line.h, 130 / (line.w + 2 * gap));
  const pixels = (metres: number) => Math.max(2, Math.round(2 * metres * perMetre) / 2);
  const w = pixels(line.w);
  const h = pixels(line.h);
  const middle = 92;
  const top = FLOOR - h;
  const edge = w / 2 + pixels(gap);
  const right = 2 * middle;
  const metal = (from: number, to: number, y: number) => `M${from} ${y}H${to}v${-COPPER}H${from}z`;
  const grounds = gap ? metal(0, middle - edge, top) + metal(middle + edge, right, top) : '';
  const size = (metres: number) => distanceText(metres, unit, 4);
  return (
    <svg
      className="cross-section"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Cross-section of a ${gap ? 'grounded coplanar line' : 'microstrip'}`}
    >
      <path className="substrate" d={`M0 ${top}H${right}V${FLOOR}H0z`} />
      <path className="ground" d={metal(0, right, FLOOR + COPPER) + grounds} />
      <path className="strip" d={metal(middle - w / 2, middle + w / 2, top)} />
      <path className="measure" d={`M${right + 3} ${top}h5m-2.5 0V${FLOOR}m-2.5 0h5`} />
      <text transform={`translate(${middle} ${top - 8})`} textAnchor="middle">
        {gap ? `${size(line.w)}, gaps ${size(gap)}` : size(line.w)}
      </text>
      <text transform={`translate(${right + 11} ${Math.min(FLOOR + 2, top + h / 2 + 4)})`}>
        {size(line.h)}
      </text>
    </svg>
  );
}
