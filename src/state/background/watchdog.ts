/** A worker that the browser ends for want of memory sends no event, so silence is the only sign. */
export const SILENCE_MILLISECONDS = 20_000;

/** Calls back if it is neither fed nor stopped in time. */
export function createWatchdog(onSilence: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = () => clearTimeout(timer);
  return {
    stop,
    /** `expected` is how long the work should take on a good machine. */
    feed(expected = 0) {
      stop();
      timer = setTimeout(onSilence, SILENCE_MILLISECONDS + 20 * expected);
    },
  };
}
