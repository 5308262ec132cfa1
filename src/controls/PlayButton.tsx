import { useEffect, useEffectEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import { beginDrag, endDrag, useStore } from '../state/store';
import { Pause, Play } from '../ui/icons';
import { read, type Varying } from '../ui/live/varying';
import { REDUCED_MOTION } from '../ui/use-media';
export interface PlayProps {
  readonly value: Varying<number>;
  readonly max: number;
  /** Values that it rests on, rising. The last is `max`. */
  readonly stops: readonly number[];
  readonly seconds: number;
  readonly onChange: (value: number) => void;
}

const REST_MILLISECONDS = 700;

/** Runs a value to its end, as one undo step. With reduced motion it jumps from stop to stop. A hand on a slider stops it. */
export function PlayButton({ value, max, stops, seconds, onChange }: PlayProps) {
  const [start, setStart] = useState<number | null>(null);
  const show = useEffectEvent((next: number) => {
    beginDrag();
    onChange(next);
  });
  useEffect(() => {
    if (start === null) return;
    const jumps = matchMedia(REDUCED_MOTION).matches;
    let place = start;
    let last = performance.now() + (jumps ? REST_MILLISECONDS : 0);
    show(place);
    let frame = requestAnimationFrame(function tick() {
      const now = performance.now();
      if (now > last) {
        const stop = stops.find((candidate) => candidate > place) ?? max;
        place = jumps ? stop : Math.min(stop, place + ((now - last) * max) / (1000 * seconds));
        last = now + (place === stop ? REST_MILLISECONDS : 0);
        show(place);
      }
      if (place < max) frame = requestAnimationFrame(tick);
      else setStart(null);
    });
    const stopWatching = useStore.subscribe(
      (now, old) => now.travels === old.travels || setStart(null),
    );
    const listening = new AbortController();
    const interrupt = ({ target }: Event) =>
      (target as Element).closest('input, [role=slider]') && flushSync(() => setStart(null));
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, interrupt, { capture: true, signal: listening.signal });
    return () => {
      stopWatching();
      listening.abort();
      cancelAnimationFrame(frame);
      endDrag();
    };
  }, [start, max, stops, seconds]);
  return (
    <button
      className="outlined"
      onClick={() => setStart(start === null ? (read(value) < max ? read(value) : 0) : null)}
    >
      {start === null ? <Play /> : <Pause />}
      {start === null ? 'Play' : 'Pause'}
    </button>
  );
}
