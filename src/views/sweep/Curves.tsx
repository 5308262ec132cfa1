import { nice } from 'd3-array';
import { useState } from 'react';
import type { Swept } from '../../network/sweep/sweeper';
import { useStore, useView } from '../../state/store';
import { cssColour } from '../../ui/colours';
import { Axes } from './Axes';
import { Envelope } from './Envelope';
import { curvePathOf, extremePoints, heightScale, type Layout } from './layout';
import type { PlotLook } from './plots';

interface Props {
  readonly layout: Layout;
  readonly look: PlotLook;
  readonly swept: Swept;
}

/** The axis stands still during a drag, so that what moves is the curve. */
function useSteady(low: number, high: number) {
  const [steady, setSteady] = useState([low, high] as const);
  const isDragging = useStore((state) => state.dragging);
  if (isDragging || (steady[0] === low && steady[1] === high)) return steady;
  setSteady([low, high]);
  return [low, high] as const;
}

export function Curves({ layout, look: { curves, axis, tick, rule, isReflection }, swept }: Props) {
  const vswr = useView('vswrLimit');
  const drawn = curves.map((curve) => {
    const { raw, finish = Number } = curve.quantity;
    const { points, values } = extremePoints(layout.columns, raw(swept));
    return { ...curve, points, values: values.map((value) => finish(value)) };
  });
  const all = drawn.flatMap(({ values }) =>
    useStore.getState().dragging ? [] : values.filter(Number.isFinite),
  );
  const [low, high] = useSteady(...nice(...axis(Float64Array.from(all).sort()), 8));
  const y = heightScale(layout, low, high);
  const level = rule ? y(rule(vswr)) : -1;
  return (
    <g fill="none" strokeLinejoin="round">
      <Axes layout={layout} low={low} high={high} tick={tick} />
      {isReflection && (
        <Envelope
          layout={layout}
          y={(power) => y(curves[0]!.quantity.finish!(Math.min(1, power)))}
        />
      )}
      {level > layout.top && level < layout.bottom && (
        <path
          d={`M${layout.left} ${level}H${layout.right}`}
          stroke={cssColour('muted')}
          strokeDasharray="2 3"
        />
      )}
      {drawn.map(({ name, colour, isDashed, points, values }) => (
        <path
          key={name}
          data-mark={name}
          d={curvePathOf(layout, points, values, y)}
          stroke={cssColour(colour)}
          strokeWidth={1.75}
          strokeDasharray={isDashed ? '6 3' : undefined}
        />
      ))}
    </g>
  );
}
