import { useRef, useState } from 'react';
import type { SliderRange } from '../math/slider-range';
import { Crosshair } from './icons';
import { host, type State } from './host';
import { IconButton } from './IconButton';
import { read, type Varying } from './live/varying';
import { RangeInput } from './RangeInput';
import { positionOf, valueAt, widened } from './slider-scale';

interface Props {
  readonly name: string;
  readonly value: Varying<number>;
  /** The value as it is spoken. */
  readonly text: Varying<string>;
  readonly range: Varying<SliderRange>;
  readonly onChange: (value: number) => void;
}

const STEPS = 1000;
const KEY_STEP = 1 / 400;
const FINE = 1 / 20;
const KEY_MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 20,
  PageDown: -20,
};

/** The range grows for a value outside it, and never changes under the thumb that is moving it. */
function useRange() {
  const kept = useRef<{ offered: SliderRange; value: number; range: SliderRange }>(null);
  return (offered: SliderRange, value: number) => {
    const last = kept.current ?? { offered, value: NaN, range: offered };
    const isNewOffer =
      offered.low !== last.offered.low ||
      offered.high !== last.offered.high ||
      offered.step !== last.offered.step;
    if (!isNewOffer && Object.is(value, last.value)) return last.range;
    const range = widened(isNewOffer && value === last.value ? offered : last.range, value);
    kept.current = { offered, value, range };
    return range;
  };
}

export function Slider({ name, value, text, range: offered, onChange }: Props) {
  const rangeFor = useRange();
  const range = (state?: State) => rangeFor(read(offered, state), read(value, state));
  const [isFine, setFine] = useState(false);
  /** In a fine drag: the thumb's place less the scaled-down pointer's, once that is known. */
  const fineDrag = useRef<{ offset?: number } | null>(null);
  const position = (state?: State) => positionOf(range(state), read(value, state));
  const isSigned = read(offered).scale === 'signed';

  const moveTo = (place: number, grain: number) => {
    const next = valueAt(range(), place, grain);
    if (next !== read(value)) onChange(next);
  };

  const onSlide = (place: number) => {
    const fine = fineDrag.current;
    if (!fine) return moveTo(isSigned && Math.abs(place - 0.5) < 0.006 ? 0.5 : place, KEY_STEP);
    fine.offset ??= position() - place * FINE;
    moveTo(fine.offset + place * FINE, KEY_STEP * FINE);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const move = KEY_MOVES[event.key];
    if (move === undefined) return;
    event.preventDefault();
    host.beginDrag();
    const { low, high, step } = range();
    const grain = step
      ? step / (high - low)
      : isFine || event.shiftKey
        ? KEY_STEP * FINE
        : KEY_STEP;
    const place = position() + move * grain;
    const crossesZero = isSigned && (place - 0.5) * (position() - 0.5) < 0;
    moveTo(crossesZero ? 0.5 : place, grain);
  };

  return (
    <div className="slider">
      <RangeInput
        className={isSigned ? 'signed' : undefined}
        aria-label={name}
        valueText={text}
        min={0}
        max={STEPS}
        value={(state) => String(Math.round(position(state) * STEPS))}
        onSlide={(steps) => onSlide(steps / STEPS)}
        onHold={(down) => (fineDrag.current = down && (isFine || down.shiftKey) ? {} : null)}
        on={{ keydown: onKeyDown, keyup: host.endDrag }}
      />
      <IconButton
        label={`Fine steps for ${name}`}
        title="Fine steps (or hold Shift)"
        aria-pressed={isFine}
        onClick={() => setFine(!isFine)}
      >
        <Crosshair />
      </IconButton>
    </div>
  );
}
