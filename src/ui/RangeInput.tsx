import { useRef, type ComponentProps } from 'react';
import { dragUntilRelease } from './drag';
import { LiveInput } from './LiveInput';

type InputProps = ComponentProps<typeof LiveInput>;

interface Props extends Omit<InputProps, 'type' | 'on'> {
  readonly on?: InputProps['on'];
  readonly onSlide: (value: number) => void;
  /** With the press when a pointer takes hold of it, and with null when it lets go. */
  readonly onHold: (down: PointerEvent | null) => void;
}

/** The browser moves the thumb under any finger, even one that is scrolling, so that is held back until it is known. */
export function RangeInput({ onSlide, onHold, on, ...attributes }: Props) {
  const heldBack = useRef<{ value?: number } | null>(null);
  const stopHoldingBack = () => (heldBack.current = null);
  return (
    <LiveInput
      {...attributes}
      type="range"
      on={{
        ...on,
        input(_, { valueAsNumber }) {
          if (heldBack.current) heldBack.current.value = valueAsNumber;
          else onSlide(valueAsNumber);
        },
        pointerdown(down) {
          heldBack.current = {};
          const onPress = () => {
            const value = heldBack.current?.value;
            stopHoldingBack();
            onHold(down);
            if (value !== undefined) onSlide(value);
          };
          dragUntilRelease({ down, onPress, onEnd: () => onHold(null) });
        },
        touchend: stopHoldingBack,
        touchcancel: stopHoldingBack,
      }}
    />
  );
}
