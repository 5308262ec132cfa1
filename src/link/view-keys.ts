import { MAX_ELEMENTS, MAX_PARTS, MAX_REPEAT } from '../network/circuit/design';
import { POSITIVE } from '../network/kinds/parameter';
import { quoted, refuse } from '../text/refusal';
import {
  choiceCodec,
  complexCodec,
  flagCodec,
  listCodec,
  placeCodec,
  realCodec,
  recordCodec,
  type Codec,
  type LeaveOut,
} from './codec';
import { spanCodec } from './data-keys';
import { readKeys, writeKeys, type KeyTable } from './key-table';
import { DEFAULT_VIEW } from './default-view';
import type { Layer } from './layers';
import { labelCodec, wordsCodec } from './names';
import {
  AMPLITUDES,
  CAMERA_PRESETS,
  CONSTRUCTIONS,
  EMBED_PARTS,
  LEADS,
  MAPS,
  MATRIX_TABS,
  MAX_LEVELS,
  MAX_MARKERS,
  MAX_PLOTS,
  METHODS,
  PANELS,
  PANES,
  PLOTS,
  ROUTES,
  SPACES,
  SPAN_LIMITS,
  UNITS,
  WINDOWS,
  ZOOM_LIMITS,
  type AxisRange,
  type Camera,
  type Plot,
  type Space,
  type SpaceView,
  type View,
} from './view';
import { LEVEL_LIMITS } from '../network/circuit/job';
import { otherSpace, SPACE_DEFAULTS } from './workspaces';

const anyReal = realCodec({});
const levelsCodec = listCodec(realCodec(LEVEL_LIMITS), MAX_LEVELS);
const frameCodec = recordCodec({ x: anyReal, y: anyReal, span: realCodec(SPAN_LIMITS) });
const orbitCodec = recordCodec({ azimuth: anyReal, elevation: anyReal, roll: anyReal });

const cameraCodec: Codec<Camera> = {
  read: (text) => (text.includes(':') ? orbitCodec : choiceCodec(CAMERA_PRESETS)).read(text),
  write: (camera) => (typeof camera === 'string' ? camera : orbitCodec.write(camera)),
};

/** Only differences from the defaults are listed, so that a layer added later keeps its own. */
const layersCodec = (defaults: View['layers']): Codec<View['layers']> => ({
  read(text) {
    const layers = { ...defaults };
    for (const word of text.split(',')) {
      const name = word.replace(/^no-/, '');
      if (!Object.hasOwn(layers, name)) refuse(`${quoted(name)} is not a layer`);
      layers[name as Layer] = name === word;
    }
    return layers;
  },
  write: (layers) =>
    Object.entries(layers)
      .filter(([name, isOn]) => isOn !== defaults[name as Layer])
      .map(([name, isOn]) => (isOn ? name : `no-${name}`))
      .join(','),
});

const partsCodec = listCodec<string>(
  {
    read: (text) =>
      /^\d/.test(text)
        ? String(placeCodec(MAX_ELEMENTS).read(text) + 1)
        : choiceCodec(EMBED_PARTS).read(text),
    write: String,
  },
  MAX_ELEMENTS + EMBED_PARTS.length,
);

const embedCodec: Codec<readonly string[]> = {
  ...partsCodec,
  read: (text) => partsCodec.read(/\w/.test(text) ? text : 'plane,sphere'),
};

const plotCodec = choiceCodec(PLOTS);
const plotList = listCodec(plotCodec, MAX_PLOTS);
const plotsCodec: Codec<readonly Plot[]> = {
  ...plotList,
  read: (text) =>
    /\w/.test(text) ? [...new Set(plotList.read(text))] : refuse('it names no plot'),
};

/** `plot:min:max`, with `auto` for an end that follows the curves. */
const axisList = listCodec<readonly [Plot, AxisRange]>(
  {
    read(text) {
      const [plot = '', ...ends] = text.split(':');
      if (ends.length !== 2) refuse('it must have the form plot:min:max');
      const [min, max] = ends.map((end) => (end === 'auto' ? undefined : anyReal.read(end)));
      if ((min ?? -Infinity) >= (max ?? Infinity)) refuse('an axis must end above its start');
      return [plotCodec.read(plot), { min, max }];
    },
    write: ([plot, { min, max }]) =>
      [plot, ...[min, max].map((end) => (end === undefined ? 'auto' : anyReal.write(end)))].join(
        ':',
      ),
  },
  PLOTS.length,
);
const axesCodec: Codec<View['axes']> = {
  read: (text) => Object.fromEntries(axisList.read(text)),
  write: (axes) => axisList.write(Object.entries(axes) as [Plot, AxisRange][]),
};

const NAME_KEY: KeyTable<Pick<View, 'name'>> = { name: ['name', wordsCodec('name')] };
const SPACE_KEY: KeyTable<Pick<View, 'space'>> = { space: ['space', choiceCodec(SPACES)] };

/** Those of the workspace on show stand bare, and the other's have its name in front. */
const spaceKeys = (space: Space, prefix = ''): KeyTable<SpaceView> => ({
  plane: [`${prefix}plane`, choiceCodec(['gamma', 'z'])],
  gammaFrame: [`${prefix}frame`, frameCodec],
  zFrame: [`${prefix}zframe`, frameCodec],
  layers: [`${prefix}layers`, layersCodec(SPACE_DEFAULTS[space].layers)],
  units: [`${prefix}units`, choiceCodec(UNITS)],
  lead: [`${prefix}lead`, choiceCodec(LEADS)],
  panel: [`${prefix}panel`, choiceCodec(PANELS)],
  construction: [`${prefix}construct`, choiceCodec(CONSTRUCTIONS)],
});

const SHARED_KEYS: KeyTable<Omit<View, keyof SpaceView | 'space' | 'away' | 'pins' | 'name'>> = {
  camera: ['cam', cameraCodec],
  sphereZoom: ['zoom', realCodec(ZOOM_LIMITS)],
  matrixTab: ['matrix', choiceCodec(MATRIX_TABS)],
  method: ['method', choiceCodec(METHODS)],
  selected: ['select', placeCodec(MAX_ELEMENTS)],
  node: ['node', realCodec({ min: 0, max: MAX_ELEMENTS * MAX_REPEAT, whole: true })],
  full: ['full', choiceCodec(PANES)],
  step: ['step', realCodec({ min: 0, max: 6 })],
  split: ['split', realCodec({ min: 1, max: MAX_ELEMENTS * MAX_REPEAT, whole: true })],
  route: ['route', choiceCodec(ROUTES)],
  scrub: ['scrub', realCodec({ min: 0, max: 1 })],
  plot: ['plot', plotCodec],
  plots: ['plots', plotsCodec],
  axes: ['axes', axesCodec],
  shownSpan: ['show', spanCodec({})],
  markers: ['markers', listCodec(realCodec(POSITIVE, 'Hz'), MAX_MARKERS)],
  embed: ['embed', embedCodec],
  map: ['map', choiceCodec(MAPS)],
  mapPart: ['part', placeCodec(MAX_PARTS)],
  shade: ['shade', choiceCodec(['loss', 'volts'])],
  ruler: ['ruler', listCodec(complexCodec, 2)],
  along: ['along', realCodec({ min: 0, max: MAX_ELEMENTS * MAX_REPEAT })],
  timeWindow: ['window', choiceCodec(WINDOWS)],
  timeVf: ['vf', realCodec({ ...POSITIVE, max: 1 })],
  timeCable: ['cable', labelCodec],
  timeUnit: ['unit', choiceCodec(['m', 'ft'])],
  amplitude: ['amplitude', choiceCodec(AMPLITUDES)],
  holds: ['hold', flagCodec],
  gainLevels: ['gains', levelsCodec],
  noiseLevels: ['figures', levelsCodec],
  notes: ['notes', wordsCodec('notes')],
};

/** To change these is work on a design. The rest only say how it is looked at. */
const WORK = ['markers', 'embed', 'timeVf', 'timeCable', 'gainLevels', 'noiseLevels', 'notes'];

export const LOOK_KEYS = new Set(
  Object.entries({ ...SPACE_KEY, ...spaceKeys('bench'), ...SHARED_KEYS }).flatMap(
    ([field, [key]]) => (WORK.includes(field) ? [] : key),
  ),
);

/** Takes the view's keys out of `pieces`. */
export function readView(pieces: Map<string, string>, leaveOut: LeaveOut): View {
  const { space = DEFAULT_VIEW.space } = readKeys(SPACE_KEY, pieces, leaveOut);
  const named = (which: Space) => ({
    ...SPACE_DEFAULTS[which],
    ...readKeys(spaceKeys(which, `${which}.`), pieces, leaveOut),
  });
  return {
    ...DEFAULT_VIEW,
    ...named(space),
    ...readKeys(NAME_KEY, pieces, leaveOut),
    ...readKeys(spaceKeys(space), pieces, leaveOut),
    ...readKeys(SHARED_KEYS, pieces, leaveOut),
    space,
    away: named(otherSpace(space)),
  };
}

export const writeName = (name: string) => writeKeys(NAME_KEY, { name }, DEFAULT_VIEW);

/** All but the name, which leads a link. */
export function writeView(view: View): string[] {
  const { space, away } = view;
  const other = otherSpace(view.space);
  return [
    ...writeKeys(SPACE_KEY, view, DEFAULT_VIEW),
    ...writeKeys(spaceKeys(space), view, SPACE_DEFAULTS[space]),
    ...writeKeys(SHARED_KEYS, view, DEFAULT_VIEW),
    ...writeKeys(spaceKeys(other, `${other}.`), away, SPACE_DEFAULTS[other]),
  ];
}
