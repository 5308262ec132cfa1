import { ChevronDown } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { setView, useView } from '../state/store';
import { IconButton } from '../ui/IconButton';
import { Tabs } from '../ui/Tabs';

const construction = () => import('../views/construction/ConstructionView');

const PAGES = {
  construction: {
    label: 'Construction',
    Body: lazy(async () => ({ default: (await construction()).ConstructionView })),
    Tools: lazy(async () => ({ default: (await construction()).ConstructionPicker })),
  },
};

const TABS = Object.entries(PAGES).map(
  ([key, { label }]) => [key as keyof typeof PAGES, label] as const,
);

/** The tabs under the large picture. Each one's code is fetched when it is first opened. */
export function Panel() {
  const panel = useView('panel');
  const page = panel === 'closed' ? null : PAGES[panel];
  return (
    <Tabs
      className="pane panel"
      label="Tools"
      tabs={TABS}
      value={panel === 'closed' ? null : panel}
      onChange={(chosen) => setView({ panel: chosen })}
      tools={
        page && (
          <>
            <Suspense>
              <page.Tools />
            </Suspense>
            <IconButton label="Close the panel" onClick={() => setView({ panel: 'closed' })}>
              <ChevronDown />
            </IconButton>
          </>
        )
      }
    >
      <Suspense>{page && <page.Body />}</Suspense>
    </Tabs>
  );
}
