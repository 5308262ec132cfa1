import { sum } from 'd3-array';
import { filesInUse } from '../circuit/measured';
import { boundOf, loadsOf, type Bound } from '../problem/bound';
import { againstTarget } from '../problem/judged';
import { EVEN_POINTS } from '../sweep/points';
import type { Query } from './query';

/** The network is no part of it, so a slider finds it unchanged. */
export const boundQuery: Query<Bound | null> = {
  name: 'bound',
  key: (design) => [
    design.states,
    againstTarget(design).states.length,
    design.load,
    design.z0,
    design.bands.length > 0 ? design.bands : design.frequency,
  ],
  milliseconds(design) {
    const { bands } = design;
    const loads = loadsOf(design);
    const measured = sum(
      loads.flatMap((load) => filesInUse({ load, elements: [] })),
      (file) => file.frequencies.length,
    );
    return 0.01 * loads.length * (1 + bands.length * EVEN_POINTS + (bands.length && measured));
  },
  run: boundOf,
};
