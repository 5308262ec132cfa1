import { fromPlane } from '../math/point';
import { comparable, PIN_JOBS } from '../network/jobs/pin-jobs';
import { reflectionAt } from '../network/sweep/reflections';
import { withoutSubscripts } from '../text/display';
import { marksOnly, type Mark } from './marks';
import { pinRole } from './roles';
import type { Overlay } from './settings';

/** Each pin's locus, with its name where it stands at the present frequency. */
export const overlay: Overlay = ({ design }, { layers, pins }, ask) =>
  marksOnly(
    (layers.pins ? pins : []).flatMap((pin, place): Mark[] => {
      const jobs = PIN_JOBS[place]!;
      const pinned = comparable(pin.design, design);
      const role = pinRole(place);
      const { value: gamma, isLate } = ask(jobs.locus, pinned);
      const here = jobs.sweptAt(pinned, design.frequency);
      const name = withoutSubscripts(pin.name);
      const common = { role, hoverGroup: role, name };
      return [
        ...(gamma && layers.locus
          ? [{ ...common, kind: 'trace', id: `${role}-locus`, gamma, isLate } as const]
          : []),
        ...(here
          ? [
              {
                ...common,
                kind: 'point',
                id: role,
                label: name,
                at: fromPlane('gamma', reflectionAt(here.input, 0)),
              } as const,
            ]
          : []),
      ];
    }),
  );
