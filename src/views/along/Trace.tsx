import type { Sample, Turn } from '../../network/power/profile';
import { cssColour } from '../../ui/colours';
import { curvePathOf } from '../../ui/plot/curve-path';
import { heightScale, type Row } from '../../ui/plot/row';
import { ValueAxis } from '../../ui/plot/ValueAxis';
import type { Layout } from './layout';
import type { RowLook } from './rows';

const CREST = 'm0 -2l-3.5-6h7z';
const TROUGH = 'm0 2l-3.5 6h7z';

interface Props {
  readonly look: RowLook;
  readonly layout: Layout;
  readonly row: Row;
  readonly samples: readonly Sample[];
  readonly turns: readonly Turn[];
  readonly factor: number;
  readonly low: number;
  readonly high: number;
}

/** One row's curves, with a mark on each crest and trough. */
export function Trace({ look, layout: { x }, row, samples, turns, factor, low, high }: Props) {
  const y = heightScale(row, low, high);
  const xs = samples.map(({ place }) => x(place));
  const marks = (isCrest: boolean) =>
    turns
      .filter((turn) => turn.isCrest === isCrest && turn.value * factor <= high)
      .map(
        ({ place, value }) =>
          `M${x(place).toFixed(1)} ${y(value * factor).toFixed(1)}${isCrest ? CREST : TROUGH}`,
      )
      .join('');
  return (
    <>
      <ValueAxis row={row} low={low} high={high} tick={look.tick} />
      {look.curves.map(({ key, colour, dash }) => (
        <path
          key={key}
          data-mark={key}
          d={curvePathOf({ xs, values: samples.map((sample) => sample[key] * factor) }, row, y)}
          fill="none"
          stroke={cssColour(colour)}
          strokeWidth={1.6}
          strokeDasharray={dash}
          strokeLinejoin="round"
        />
      ))}
      {look.measure && (
        <path data-mark={`${look.measure}-maxima`} d={marks(true)} fill={cssColour('danger')} />
      )}
      {look.measure && (
        <path data-mark={`${look.measure}-minima`} d={marks(false)} fill={cssColour('good')} />
      )}
    </>
  );
}
