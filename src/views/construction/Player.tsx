import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { beginDrag, endDrag, useStore } from '../../state/store';
import { derive, read, type Varying } from '../../ui/live/varying';
import { RangeInput } from '../../ui/RangeInput';
import { REDUCED_MOTION } from '../../ui/use-media';
import { Pause, Play } from '../../ui/icons';

interface Props {
  readonly name: string;
  readonly label?: string;
  readonly value: Varying<number>;
  /** The value as it is spoken. */
  readonly text: Varying<string>;
  readonly max: number;
  readonly step: number;
  /** Values that a drag clicks into and that play rests on, rising. The last is `max`. */
  readonly stops: readonly number[];
  readonly seconds: number;
  /** Its end is its start, so play goes once round from wherever it is. */
  readonly isCycle?: boolean;
  readonly onChange: (value: number) => void;
}

const REST_MILLISECONDS = 700;

/** A slider that can also move by itself. With reduced motion, play jumps from stop to stop. */
export function Player(props: Props) {
  const { name, label, value, text, max, step, stops, seconds, isCycle, onChange } = props;
  const [start, setStart] = useState<number | null>(null);
  const show = useEffectEvent((next: number) => {
    beginDrag();
    onChange(Number((Math.round((next > max ? next - max : next) / step) * step).toFixed(3)));
  });

  useEffect(() => {
    if (start === null) return;
    const jumps = matchMedia(REDUCED_MOTION).matches;
    let place = start;
    let last = performance.now() + (jumps ? REST_MILLISECONDS : 0);
    const end = isCycle ? start + max : max;
    const rests = [...stops, ...stops.map((stop) => stop + max)].filter((stop) => stop < end);
    show(place);
    let frame = requestAnimationFrame(function tick() {
      const now = performance.now();
      if (now > last) {
        const stop = rests.find((candidate) => candidate > place) ?? end;
        place = jumps ? stop : Math.min(stop, place + ((now - last) * max) / (1000 * seconds));
        last = now + (place === stop ? REST_MILLISECONDS : 0);
        show(place);
      }
      if (place < end) frame = requestAnimationFrame(tick);
      else setStart(null);
    });
    const stopWatching = useStore.subscribe(
      (now, old) => now.travels === old.travels || setStart(null),
    );
    return () => {
      stopWatching();
      cancelAnimationFrame(frame);
      endDrag();
    };
  }, [start, max, stops, seconds, isCycle]);

  const isHeld = useRef(false);
  const settle = (next: number) =>
    (isHeld.current ? stops.find((stop) => Math.abs(stop - next) < max / 70) : next) ?? next;
  return (
    <div className="slider player">
      <button
        className="outlined"
        onClick={() => setStart(start === null ? (read(value) < max ? read(value) : 0) : null)}
      >
        {start === null ? <Play /> : <Pause />}
        {start === null ? 'Play' : 'Pause'}
      </button>
      {label && <span className="muted">{label}</span>}
      <RangeInput
        aria-label={name}
        valueText={text}
        min={0}
        max={max}
        step={step}
        value={derive(value, String)}
        onHold={(down) => (isHeld.current = down !== null)}
        onSlide={(next) => {
          setStart(null);
          onChange(settle(next));
        }}
      />
    </div>
  );
}
