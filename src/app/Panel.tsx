import { useEffect, type ReactNode } from 'react';
import { rememberLast } from '../math/remember';
import type { Snapshot } from '../link/link';
import { useOnePicture } from '../controls/use-one-picture';
import { setView, useStore, useView } from '../state/store';
import { FullButton } from '../controls/FullButton';
import { IconButton } from '../ui/IconButton';
import { lazyPart } from '../ui/lazy-part';
import { Tabs } from '../ui/Tabs';
import { ChevronDown } from '../ui/icons';

function lazyPage(label: string, load: () => Promise<Record<'Body' | 'Tools', () => ReactNode>>) {
  return { label, Body: lazyPart(load, 'Body'), Tools: lazyPart(load, 'Tools') };
}

const PAGES = {
  sweep: lazyPage('Sweep', () => import('../views/sweep/SweepView')),
  construction: lazyPage('Construction', () => import('../views/construction/ConstructionView')),
  along: lazyPage('Along the line', () => import('../views/along/AlongView')),
  noise: lazyPage('Noise and gain', () => import('../views/amplifier/AmplifierView')),
  time: lazyPage('Time domain', () => import('../views/time/TimeView')),
  tuner: lazyPage('Tuner', () => import('../views/tuner/TunerView')),
  board: lazyPage('Board', () => import('../views/board/BoardView')),
};

const TABS = Object.entries(PAGES).map(
  ([key, { label }]) => [key as keyof typeof PAGES, label] as const,
);

/** A tab comes when the design gives it something to say, or when it is asked for. It stays until another design is opened. */
const tabsFor = ({ design, view }: Snapshot) =>
  view.space === 'geometry'
    ? 'sweep construction noise'
    : design.elements.length > 0
      ? 'sweep along noise'
      : 'sweep';
const openedIn = rememberLast((_visit: number) => ({
  bench: new Set<string>(),
  geometry: new Set<string>(),
}));

/** The tabs under the large picture, or beside it on the Bench. Each one's code is fetched when it is first opened. */
export function Panel() {
  const asked = useView('panel');
  const isBench = useView('space') === 'bench';
  const panel = isBench && (asked === 'construction' || asked === 'closed') ? 'sweep' : asked;
  const page = panel === 'closed' ? null : PAGES[panel];
  // The plots then have the tab called Sweep, over the picture.
  const hasStage = useOnePicture();
  const opened = openedIn(useStore(({ visit }) => visit))[isBench ? 'bench' : 'geometry'];
  const due = [...useStore(tabsFor).split(' '), panel];
  useEffect(() => due.forEach((tab) => opened.add(tab)));
  return (
    <Tabs
      className={`pane panel panel-${panel}`}
      label="Tools"
      tabs={TABS.filter(([key]) => due.includes(key) || opened.has(key)).map(
        ([key, label]) => [key, key === 'sweep' && hasStage ? 'Frequencies' : label] as const,
      )}
      value={panel === 'closed' ? null : panel}
      onChange={(chosen) => setView({ panel: chosen })}
      tools={
        page && (
          <>
            {!(hasStage && panel === 'sweep' && !isBench) && <page.Tools />}
            <FullButton pane="panel" />
            {!isBench && (
              <IconButton
                label="Close the panel"
                onClick={() => setView({ panel: 'closed', full: null })}
              >
                <ChevronDown />
              </IconButton>
            )}
          </>
        )
      }
    >
      {page && <page.Body />}
    </Tabs>
  );
}
