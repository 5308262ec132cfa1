import { roundToDigits } from '../math/rounding';
import { POSITIVE } from '../network/kinds/parameter';
import type { Span } from '../network/data/data-file';
import { RealField } from './Quantity';

interface Props {
  readonly name: string;
  readonly span: Span;
  readonly onChange: (span: Span) => void;
}

/** The ends are typed one at a time, so one that passes the other takes the span along. */
export function SpanFields({ name, span, onChange }: Props) {
  const common = { unit: 'Hz', domain: POSITIVE } as const;
  const ratio = span.start > 0 ? span.stop / span.start : 2;
  return (
    <>
      <RealField
        {...common}
        label="From"
        name={`${name} start`}
        value={span.start}
        onChange={(start) =>
          onChange({ start, stop: start > span.stop ? roundToDigits(start * ratio, 6) : span.stop })
        }
      />
      <RealField
        {...common}
        label="to"
        name={`${name} stop`}
        value={span.stop}
        onChange={(stop) =>
          onChange({ start: stop < span.start ? roundToDigits(stop / ratio, 6) : span.start, stop })
        }
      />
    </>
  );
}
