import { useEffect } from 'react';
import { analysisOf } from '../../state/derived';
import { useStore } from '../../state/store';
import { Live } from '../../ui/live/Live';
import { pointedIn } from './entries';
import { meaningOf, pointedOverlay } from './meanings';

/** A sentence on the entry, row or column that is pointed at, with its marks in both pictures. */
export default function Meaning({ hoverGroup }: { hoverGroup: string }) {
  useEffect(() => {
    const show = (pointed?: ReturnType<typeof pointedOverlay>) =>
      useStore.setState(({ overlays }) => ({ overlays: { ...overlays, pointed } }));
    show(pointedOverlay(pointedIn(hoverGroup)!));
    return () => show();
  }, [hoverGroup]);
  return (
    <Live as="span" className="entry-meaning">
      {(state) => meaningOf(analysisOf(state), state.view.method, pointedIn(hoverGroup)!)}
    </Live>
  );
}
