import type { ReactNode } from 'react';
import { showsLoadMap } from '../../link/view';
import { useStore } from '../../state/store';
import { lazyPart } from '../../ui/lazy-part';

const LoadMapBar = lazyPart(() => import('./LoadMapBar'));

/** The load map's legend and questions, under a picture that shows it. */
export const LoadMapPlace = () =>
  useStore(({ design, view }) => showsLoadMap(design, view)) && <LoadMapBar />;

/** The large picture. Where it is wide and low, the load map's legend stands beside it. */
export const WithLoadMap = ({ children }: { children: ReactNode }) => (
  <div className="large-picture">
    {children}
    <LoadMapPlace />
  </div>
);
