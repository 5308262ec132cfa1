import { maxIndex, minIndex, range, ticks } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { KeyboardEvent, PointerEvent } from 'react';
import { clamp } from '../../math/rounding';
import type { LengthUnit } from '../../network/kinds/line-parameters';
import {
  metresOfEcho,
  peakTime,
  sampleAt,
  type TimeDomain,
} from '../../network/measurement/time-domain';
import { distanceText, SHOWN_UNITS } from '../../text/line-text';
import { cssColour, faded } from '../../ui/colours';
import { dragUntilRelease } from '../../ui/drag';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { fixedLabel, GRID_FONT, withoutOverlaps } from '../../ui/figure/labels';
import { CURSOR_KEYS } from '../../ui/plot/cursor-keys';
import { curvePathOf, type Thinned } from '../../ui/plot/curve-path';
import { heightScale } from '../../ui/plot/row';
import { ValueAxis } from '../../ui/plot/ValueAxis';
import type { Size } from '../../ui/use-size';
const MARGIN = { left: 52, right: 14, bottom: 18, header: 24 };

export interface Trace {
  readonly title: string;
  readonly values: Float64Array;
  readonly axis: (low: number, high: number) => readonly [number, number];
  readonly text: (value: number) => string;
  readonly tick: (value: number) => string;
}

interface Props {
  readonly size: Size;
  readonly found: TimeDomain;
  readonly traces: readonly Trace[];
  /** Seconds: the last on show, and the cursor's. */
  readonly until: number;
  readonly cursor: number;
  readonly vf: number;
  readonly unit: LengthUnit;
  readonly onCursor: (seconds: number) => void;
}

/** The least and the greatest of each pixel's samples, so that no peak is lost. */
function thinned(values: Float64Array, count: number, left: number, right: number): Thinned {
  const each = Math.ceil(count / (right - left));
  const kept = range(0, count, each).flatMap((first) => {
    const column = values.subarray(first, Math.min(count, first + each));
    return [minIndex(column), maxIndex(column)].sort((a, b) => a - b).map((k) => first + k);
  });
  return {
    xs: kept.map((n) => left + ((right - left) * n) / (count - 1)),
    values: kept.map((n) => values[n]!),
  };
}

export function TimePlot({ size, found, traces, until, cursor, vf, unit, onCursor }: Props) {
  const left = MARGIN.left;
  const right = Math.max(MARGIN.left + 1, size.width - MARGIN.right);
  const count = sampleAt(found, until) + 1;
  const x = scaleLinear([found.first, found.first + (count - 1) * found.step], [left, right]).clamp(
    true,
  );
  const each = (size.height - MARGIN.bottom) / traces.length;
  const rows = traces.map((_, k) => ({
    left,
    right,
    top: k * each + MARGIN.header,
    bottom: (k + 1) * each - 5,
  }));
  const perSecond = metresOfEcho(1, vf) / SHOWN_UNITS[unit];
  const marks = ticks(0, until * perSecond, Math.max(2, (right - left) / 80)).map((shown) =>
    fixedLabel(distanceText(shown * SHOWN_UNITS[unit], unit), {
      x: x(shown / perSecond),
      y: size.height - 10,
    }),
  );
  const upright = (at: number) => rows.map(({ top, bottom }) => `M${at} ${top}V${bottom}`).join('');

  const grab = (down: PointerEvent<SVGSVGElement>) => {
    const edge = down.currentTarget.getBoundingClientRect().left;
    // A click near a peak means the peak.
    const seconds = x.invert(down.clientX - edge);
    const peak = peakTime(found, sampleAt(found, seconds));
    dragUntilRelease({
      down,
      onPress: () => onCursor(Math.abs(x(peak) - x(seconds)) < 6 ? peak : seconds),
      onMove: ({ clientX }) => onCursor(x.invert(clientX - edge)),
    });
  };
  const step = (event: KeyboardEvent) => {
    const pixels = CURSOR_KEYS[event.key];
    if (!pixels) return;
    event.preventDefault();
    onCursor(x.invert(x(cursor) + pixels));
  };

  return (
    <svg
      {...size}
      role="slider"
      tabIndex={0}
      aria-label="Distance in the time domain"
      aria-valuemin={0}
      aria-valuemax={metresOfEcho(until, vf)}
      aria-valuenow={clamp(metresOfEcho(cursor, vf), 0, metresOfEcho(until, vf))}
      aria-valuetext={distanceText(metresOfEcho(cursor, vf), unit, 4)}
      onPointerDown={grab}
      onKeyDown={step}
    >
      <path d={marks.map((mark) => upright(mark.x)).join('')} stroke={faded('grid', 0.25)} />
      <LabelLayer font={GRID_FONT} labels={withoutOverlaps(marks, size, 6)} />
      {traces.map(({ title, values, axis, text, tick }, k) => {
        const row = rows[k]!;
        const line = thinned(values, count, left, right);
        const [low, high] = axis(Math.min(...line.values), Math.max(...line.values));
        return (
          <g key={title}>
            <ValueAxis {...{ row, low, high, tick }} />
            <path
              data-mark={title}
              d={curvePathOf(line, row, heightScale(row, low, high))}
              fill="none"
              stroke={cssColour('ink')}
              strokeWidth={1.6}
              strokeLinejoin="round"
            />
            <text x={8} y={row.top - 9} fontSize={12} fill={cssColour('ink')}>
              <tspan fontWeight={600}>{title}</tspan>
              <tspan dx={8}>{text(values[sampleAt(found, cursor)]!)}</tspan>
            </text>
          </g>
        );
      })}
      <path
        data-mark="cursor"
        d={upright(x(cursor))}
        stroke={cssColour('accent')}
        strokeWidth={1.5}
      />
    </svg>
  );
}
