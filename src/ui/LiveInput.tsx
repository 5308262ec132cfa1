import { memo, useLayoutEffect, useRef, type ComponentProps } from 'react';

type Handlers = {
  readonly [K in keyof HTMLElementEventMap]?: (
    event: HTMLElementEventMap[K],
    input: HTMLInputElement,
  ) => void;
};

type Attributes = Omit<ComponentProps<'input'>, 'value' | `on${string}`>;

const Input = memo((attributes: ComponentProps<'input'>) => <input {...attributes} />);

function show(input: HTMLInputElement | null, value: string) {
  if (input && input.value !== value) input.value = value;
}

/**
 * An input whose value changes on every move of a drag. React would reset its name and type each
 * time, and twice more for each event, so the value and the events go round React.
 */
export function LiveInput({
  value,
  valueText,
  on,
  ...attributes
}: Attributes & { value: string; valueText?: string; on: Handlers }) {
  const ref = useRef<HTMLInputElement>(null);
  const latest = useRef({ on, value });
  useLayoutEffect(() => {
    latest.current = { on, value };
    show(ref.current, value);
  });
  useLayoutEffect(() => {
    if (valueText !== undefined) ref.current?.setAttribute('aria-valuetext', valueText);
  }, [valueText]);
  useLayoutEffect(() => {
    const input = ref.current;
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of Object.keys(latest.current.on) as 'input'[]) {
      input?.addEventListener(type, (event) => latest.current.on[type]?.(event, input), { signal });
    }
    const settle = (event: Event) => {
      event.stopPropagation();
      // By then React has rendered; if the change was refused, the old value comes back.
      queueMicrotask(() => show(input, latest.current.value));
    };
    input?.addEventListener('input', settle, { signal });
    return () => listening.abort();
  }, []);
  return <Input ref={ref} {...attributes} />;
}
