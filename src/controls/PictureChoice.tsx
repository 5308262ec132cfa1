import { flushSync } from 'react-dom';
import type { Plane } from '../math/point';
import { PLANE_NAMES } from '../scene/circles';
import { setView, useStore, useView } from '../state/store';
import { Segmented } from '../ui/Segmented';
import { useOnePicture } from './use-one-picture';

const PLANES = [
  ['gamma', PLANE_NAMES.gamma],
  ['z', PLANE_NAMES.z],
] as const;
const WITH_SPHERE = [...PLANES, ['sphere', 'Sphere']] as const;

/** Which plane is on show. On the Bench the sphere may take its place, unless tabs choose that. */
export function PictureChoice() {
  const plane = useView('plane');
  const lead = useView('lead');
  const hasTabs = useOnePicture();
  const isBench = useStore(({ view }) => view.space === 'bench' && !view.embed && !hasTabs);
  const choose = (chosen: Plane | 'sphere') => {
    const picture = chosen === 'sphere' ? 'sphere' : 'plane';
    if (!isBench) return setView({ plane: chosen as Plane });
    const { full } = useStore.getState().view;
    flushSync(() =>
      setView({
        plane: chosen === 'sphere' ? plane : chosen,
        lead: picture,
        full: full && picture,
      }),
    );
    // The other picture has a header of its own, so the focus must follow.
    if (picture !== lead)
      document.querySelector<HTMLElement>(`.${picture} > header :checked`)?.focus();
  };
  return (
    <Segmented<Plane | 'sphere'>
      label="Which plane"
      options={isBench ? WITH_SPHERE : PLANES}
      value={isBench && lead === 'sphere' ? 'sphere' : plane}
      onChange={choose}
    />
  );
}
