import type { Span } from '../../network/data/data-file';
import { POSITIVE } from '../../network/parameter';
import { setView } from '../../state/store';
import { RealField } from '../../controls/Quantity';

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
