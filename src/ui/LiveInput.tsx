import { useLayoutEffect, useRef, type ComponentProps } from 'react';
import { rememberLast } from '../math/remember';
import { host, type State } from './host';
import { useLive } from './live/use-live';
import { read, type Varying } from './live/varying';

type Handlers = {
  readonly [K in keyof HTMLElementEventMap]?: (
    event: HTMLElementEventMap[K],
    input: HTMLInputElement,
  ) => void;
};

interface Props extends Omit<ComponentProps<'input'>, 'value' | `on${string}`> {
  readonly value: Varying<string>;
  readonly valueText?: Varying<string>;
  readonly on: Handlers;
}

/** An input whose value follows a drag. React would reset its name and type for each event, so those go round it too. */
export function LiveInput({ value, valueText, on, ...attributes }: Props) {
  const ref = useRef<HTMLInputElement>(null);
  const write = (input: HTMLInputElement, text: string, spoken?: string) => {
    if (input.value !== text) input.value = text;
    if (spoken !== undefined && input.ariaValueText !== spoken) input.ariaValueText = spoken;
  };
  const show = (state: State, input: HTMLInputElement, put = write) =>
    put(input, read(value, state), read(valueText, state));
  const writeOnce = rememberLast(write);
  useLive(ref, (state, input) => show(state, input, writeOnce));
  const latest = useRef({ on, show });
  useLayoutEffect(() => void (latest.current = { on, show }));
  useLayoutEffect(() => {
    const input = ref.current;
    if (!input) return;
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of Object.keys(latest.current.on) as 'input'[]) {
      input.addEventListener(type, (event) => latest.current.on[type]?.(event, input), { signal });
    }
    const settle = (event: Event) => {
      event.stopPropagation();
      // By then React has rendered; if the change was refused, the old value comes back.
      queueMicrotask(() => latest.current.show(host.store.getState(), input));
    };
    input.addEventListener('input', settle, { signal });
    return () => listening.abort();
  }, []);
  return <input ref={ref} {...attributes} />;
}
