import { clamp, roundToDigits } from '../../math/rounding';
import type { Span } from '../../network/data/data-file';
import { filesInUse, sharedSpan } from '../../network/data/measured';
import type { Design } from '../../network/design';
import { POSITIVE } from '../../network/parameter';
import { setView } from '../../state/store';
import { RealField } from '../../controls/Quantity';

/** 2% on each side of the frequency, as far as the data reaches. */
export function suggestedBand(design: Design): Span {
  const { start, stop } = sharedSpan(filesInUse(design));
  const edge = (factor: number) => clamp(roundToDigits(design.frequency * factor, 4), start, stop);
  return { start: edge(0.98), stop: edge(1.02) };
}

export function BandFields({ band }: { band: Span }) {
  const common = { unit: 'Hz', domain: POSITIVE } as const;
  return (
    <>
      <RealField
        {...common}
        label="From"
        name="Band start"
        value={band.start}
        onChange={(start) => setView({ band: { start, stop: Math.max(start, band.stop) } })}
      />
      <RealField
        {...common}
        label="To"
        name="Band stop"
        value={band.stop}
        onChange={(stop) => setView({ band: { start: Math.min(stop, band.start), stop } })}
      />
    </>
  );
}
