import { planeSummary, sphereSummary } from '../../scene/summary';
import { sceneOf, useSettled } from '../../state/derived';
import { useDesign, useView } from '../../state/store';

/** A picture in words, for screen readers. It waits for the end of a drag, as they would. */
export default function Summary({ of, id }: { of: 'plane' | 'sphere'; id: string }) {
  const scene = useSettled(sceneOf);
  const plane = useView('plane');
  const z0 = useDesign('z0');
  return (
    <p id={id} className="spoken-only">
      {of === 'plane' ? planeSummary(scene, plane, z0) : sphereSummary(scene)}
    </p>
  );
}
