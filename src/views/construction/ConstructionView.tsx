import { useEffect, type ComponentType } from 'react';
import { shallow } from 'zustand/shallow';
import { roundToDigits, roundToStep } from '../../math/rounding';
import { overlay } from '../../scene/constructions/overlay';
import { DEFAULT_VIEW } from '../../link/default-view';
import type { Layer } from '../../link/layers';
import { CONSTRUCTIONS, frameKey, OBLIQUE, type Construction, type View } from '../../link/view';
import { frameAround } from '../../scene/frame-around';
import { buildScene } from '../../scene/scene';
import { sceneSettings } from '../../scene/settings';
import { analysisOf } from '../../state/derived';
import { setView, useStore, useView } from '../../state/store';
import { Select } from '../../ui/Select';
import { Cascade } from './Cascade';
import { Cycle } from './Cycle';
import { Method } from './Method';
import { Projection } from './Projection';
import { FourVectors } from './FourVectors';
import { HalfTurns, Schilling, Screw } from './Screw';
import { WholeMap } from './WholeMap';
import { Wrap } from './Wrap';
import './construction.css';

interface Entry {
  readonly name: string;
  readonly says: string;
  readonly Controls: ComponentType;
  /** The views in which it reads best. They are set when it is chosen, and put back when it is left. */
  readonly view?: Partial<View>;
  readonly layers: Partial<Record<Layer, boolean>>;
  /** Its steps are drawn in the plane, whose frame is to hold them all. */
  readonly hasSteps?: boolean;
}

const IN_SPACE = {
  view: { lead: 'sphere', camera: OBLIQUE, scrub: 1 },
  layers: { circles: false, paths: false },
} as const;

const ENTRIES: Record<Construction, Entry> = {
  wrap: {
    name: 'Plane, sphere, chart',
    says: 'one rolls up into the other',
    Controls: Wrap,
    view: { lead: 'sphere', scrub: 0.12 },
    layers: { circles: false, fixed: false },
  },
  projection: {
    name: 'Stereographic projection',
    says: 'both planes as one sphere',
    Controls: Projection,
    view: { lead: 'sphere', camera: OBLIQUE, sphereZoom: 0.68 },
    layers: { circles: false, fixed: false },
  },
  roads: {
    name: 'The four-vector and the 4×4',
    says: 'by impedance and by power',
    Controls: FourVectors,
    view: { camera: OBLIQUE, matrixTab: '4x4' },
    layers: { circles: false, fixed: false },
  },
  method: {
    name: 'Isometric circle method',
    says: 'invert, reflect, rotate',
    Controls: Method,
    hasSteps: true,
    layers: { paths: false },
  },
  cascade: {
    name: 'Cascading',
    says: 'two pairs of circles make one',
    Controls: Cascade,
    hasSteps: true,
    layers: { paths: false },
  },
  cycle: {
    name: 'Nonloxodromic cycle',
    says: 'an L-section through every class',
    Controls: Cycle,
    view: { lead: 'sphere', plane: 'z', camera: 'figure', sphereZoom: 0.6 },
    layers: { circles: false, paths: false },
  },
  map: {
    name: 'The whole map',
    says: 'where every load goes',
    Controls: WholeMap,
    layers: { image: true, circles: false },
  },
  screw: { name: 'The screw', says: 'a turn and a slide', Controls: Screw, ...IN_SPACE },
  'half-turns': {
    name: 'Two half-turns',
    says: 'the same motion',
    Controls: HalfTurns,
    ...IN_SPACE,
  },
  schilling: {
    name: 'Schilling’s figure',
    says: 'two screws make one',
    Controls: Schilling,
    ...IN_SPACE,
  },
};

const partsOf = <T extends object>(whole: T, changed: Partial<T> = {}) =>
  Object.fromEntries(Object.keys(changed).map((key) => [key, whole[key as keyof T]])) as Partial<T>;

/** The view that the present construction replaced. One that a link has opened has none. */
let replaced: { readonly view: View; readonly opened: number } | undefined;

function choose(from: Construction | null, to: Construction | null) {
  const old = from && ENTRIES[from];
  const next = to && ENTRIES[to];
  const { view, opened } = useStore.getState();
  const earlier = replaced?.opened === opened ? replaced.view : DEFAULT_VIEW;
  const own = {
    ...view,
    ...partsOf(earlier, old?.view),
    ...(old?.hasSteps && { gammaFrame: earlier.gammaFrame, zFrame: earlier.zFrame }),
    layers: { ...view.layers, ...partsOf(earlier.layers, old?.layers) },
  };
  replaced = { view: own, opened };
  setView({ ...own, ...next?.view, layers: { ...own.layers, ...next?.layers }, construction: to });
  frameSteps();
}

function frameSteps() {
  const state = useStore.getState();
  const { construction, plane } = state.view;
  if (!construction || !ENTRIES[construction].hasSteps) return;
  const settings = { ...sceneSettings(state.view), step: DEFAULT_VIEW.step };
  const { marks } = buildScene(analysisOf(state), settings, [overlay]);
  const { x, y, span } = frameAround(marks, plane);
  const frame = {
    x: roundToStep(x, span / 50),
    y: roundToStep(y, span / 50),
    span: roundToDigits(span, 3),
  };
  setView({ [frameKey(plane)]: frame });
}

export function Tools() {
  const construction = useView('construction');
  return (
    <Select<Construction | ''>
      label="Construction"
      options={[['', 'None'], ...CONSTRUCTIONS.map((key) => [key, ENTRIES[key].name] as const)]}
      value={construction ?? ''}
      onChange={(key) => choose(construction, key || null)}
    />
  );
}

export function Body() {
  const construction = useView('construction');
  // Whatever is playing stops when another design is opened.
  const opened = useStore((state) => state.opened);
  const plane = useView('plane');
  // A link or a lesson that gives a frame of its own keeps it.
  useEffect(() => {
    const { view, lesson } = useStore.getState();
    if (!lesson && shallow(view[frameKey(plane)], DEFAULT_VIEW[frameKey(plane)])) frameSteps();
  }, [opened, plane]);
  if (construction) {
    const { Controls } = ENTRIES[construction];
    return (
      <div className="stack construction">
        <Controls key={opened} />
      </div>
    );
  }
  return (
    <div className="construction-choices">
      {CONSTRUCTIONS.map((key) => (
        <button key={key} className="outlined" onClick={() => choose(null, key)}>
          {ENTRIES[key].name}
          <small className="muted">{ENTRIES[key].says}</small>
        </button>
      ))}
    </div>
  );
}
