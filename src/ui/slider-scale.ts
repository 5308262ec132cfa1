import { clamp, roundToDigits, roundToStep } from '../math/rounding';
import type { SliderRange } from '../math/slider-range';

/** A value's place along a slider, from 0 to 1. */
export function positionOf({ scale, low, high }: SliderRange, value: number): number {
  if (scale === 'linear') return clamp((value - low) / (high - low), 0, 1);
  if (scale === 'log') return clamp(Math.log(Math.abs(value) / low) / Math.log(high / low), 0, 1);
  return clamp(0.5 + Math.asinh(value / low) / Math.asinh(high / low) / 2, 0, 1);
}

function exactValueAt({ scale, low, high }: SliderRange, position: number): number {
  if (scale === 'linear') return low + position * (high - low);
  if (scale === 'log') return low * (high / low) ** position;
  return low * Math.sinh((2 * position - 1) * Math.asinh(high / low));
}

/** The roundest value near a place; `grain` is the least move that must make a difference. */
export function valueAt(range: SliderRange, position: number, grain: number): number {
  const place = clamp(position, 0, 1);
  const exact = exactValueAt(range, place);
  const { scale, low, high, step } = range;
  if (step)
    return roundToDigits(
      low +
        step * Math.min(Math.round((exact - low) / step), Math.floor((high - low) / step + 1e-9)),
      12,
    );
  const rounded = roundToStep(exact, Math.abs(exactValueAt(range, place + grain) - exact));
  return clamp(rounded, scale === 'signed' ? -high : low, high);
}

/** The range, stretched if need be to hold the value with room to spare. */
export function widened(range: SliderRange, value: number): SliderRange {
  const { scale, low, high } = range;
  if (!Number.isFinite(value)) return range;
  const size = scale === 'linear' ? value : Math.abs(value);
  const room = scale === 'linear' ? 2 : 10;
  if (size > high) return { scale, low, high: size > 0 ? size * room : 0 };
  if (scale === 'signed' || size >= low || (scale === 'log' && size === 0)) return range;
  return { scale, high, low: size > 0 ? size / room : size * room };
}
