import { sum } from 'd3-array';
import { filesInUse } from '../data/measured';
import type { Span } from '../data/data-file';
import { boundOf, loadsOf, type Bound } from '../spec/bound';
import { EVEN_POINTS } from '../spec/points';
import type { Job } from './job';

/** The network is no part of it, so a slider finds it unchanged. */
export const boundJob: Job<Bound | null, readonly Span[]> = {
  name: 'bound',
  key: (design, bands) => [
    design.states,
    design.load,
    design.z0,
    bands.length > 0 ? bands : design.frequency,
  ],
  milliseconds(design, bands) {
    const loads = loadsOf(design);
    const measured = sum(
      loads.flatMap((load) => filesInUse({ load, elements: [] })),
      (file) => file.frequencies.length,
    );
    return 0.01 * loads.length * (1 + bands.length * EVEN_POINTS + (bands.length && measured));
  },
  run: boundOf,
};
