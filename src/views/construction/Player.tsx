import { useRef } from 'react';
import { setView } from '../../state/store';
import { derive, type Varying } from '../../ui/live/varying';
import { RangeInput } from '../../ui/RangeInput';
import { PlayButton, type PlayProps } from '../../controls/PlayButton';

interface Props extends PlayProps {
  readonly name: string;
  /** The value as it is spoken. */
  readonly text: Varying<string>;
  readonly label?: string;
  readonly step: number;
}

/** A slider that can also move by itself. A drag clicks into its stops. */
export function Player({ name, label, text, step, ...play }: Props) {
  const { value, max, stops, onChange } = play;
  const isHeld = useRef(false);
  const settle = (next: number) =>
    (isHeld.current ? stops.find((stop) => Math.abs(stop - next) < max / 70) : next) ?? next;
  return (
    <div className="slider player">
      <PlayButton
        {...play}
        onChange={(next) => onChange(Number((Math.round(next / step) * step).toFixed(3)))}
      />
      {label && <span className="muted">{label}</span>}
      <RangeInput
        aria-label={name}
        valueText={text}
        min={0}
        max={max}
        step={step}
        value={derive(value, String)}
        onHold={(down) => (isHeld.current = down !== null)}
        onSlide={(next) => onChange(settle(next))}
      />
    </div>
  );
}

/** A player of the view's `scrub`, which runs from 0 to 1. */
export const Scrubber = (props: Partial<Props> & Pick<Props, 'name' | 'stops' | 'seconds'>) => (
  <Player
    value={({ view }) => view.scrub}
    text={({ view }) => `${Math.round(100 * view.scrub)} %`}
    max={1}
    step={0.005}
    onChange={(scrub) => setView({ scrub })}
    {...props}
  />
);
