import { isMeasured } from '../network/circuit/measured';
import type { Design } from '../network/circuit/design';
import { nameOf } from '../network/circuit/element';
import { withoutSubscripts } from '../text/display';
import { partText } from '../text/part-text';
import type { Mark, Scene } from './marks';
import { lookOf, type Look, type Role } from './roles';

/** A short name for the screen and a longer one for a figure; or the mark's own name or label. */
type Name = readonly [short: string, long?: string] | 'own';

/** Every role's point or line. The few without a name are the ends and the rulings of something that has one. */
const NAMES: Record<Role, { readonly point?: Name; readonly line?: Name }> = {
  load: { point: ['load'] },
  input: { point: ['input'] },
  source: { point: ['source'] },
  node: {},
  part: { line: ['parts'] },
  flow: { line: ['blocks'] },
  jump: { line: ['one-way block'] },
  turns: { line: ['turns between', 'some of a line’s turns between its ends'] },
  direct: { line: ['C_d', 'isometric circle C_d'] },
  inverse: { line: ['C_i', 'isometric circle C_i'] },
  fixed: { point: ['fixed point'] },
  attracting: { point: ['fixed point', 'attracting fixed point'] },
  repelling: { point: ['repelling one', 'repelling fixed point'] },
  axis: { line: ['axis', 'axis through the fixed points'] },
  locus: { line: ['way of the fixed points'] },
  guide: { line: ['helping line'] },
  step: { line: ['step'] },
  mirror: { line: ['mirror'] },
  ray: { line: ['ray'] },
  sheet: { line: 'own' },
  ruling: {},
  tangent: { line: ['tangent'] },
  limit: { line: ['L_∞'] },
  pencil: { line: 'own' },
  image: { line: ['grid’s image', 'image of the grid'] },
  region: { line: 'own' },
  streamline: { line: ['flow', 'flow line'] },
  orbit: { line: ['orbit', 'orbit of the load'] },
  'input-locus': { line: ['sweep', 'input over the sweep'] },
  'band-locus': { line: ['band', 'input in the band'] },
  'band-end': {},
  'load-locus': { line: ['load’s sweep', 'load over the sweep'] },
  probe: { point: ['cursor', 'cursor along the line'] },
  marker: { point: ['marker'] },
  spread: { line: ['tolerances', 'spread of the input'] },
  preview: { line: ['proposed parts'] },
  'preview-locus': { line: ['proposed sweep', 'input over the sweep, with the proposed parts'] },
  'vswr-limit': { line: 'own' },
  'map-level': { line: ['levels'] },
  'map-stress': { line: ['levels'] },
  'map-rating': { line: 'own' },
  'map-limit': { line: 'own' },
  'load-in-limit': { line: ['bandwidth', 'load over the bandwidth'] },
  'any-load': { line: ['any load'] },
  'best-load': { point: ['best', 'best load'] },
  'worst-load': { point: ['worst', 'worst of those loads'] },
  state: { line: 'own' },
  'pin-1': { line: 'own' },
  'pin-2': { line: 'own' },
  'pin-3': { line: 'own' },
  'pin-4': { line: 'own' },
  'unstable-source': { line: 'own' },
  'unstable-load': { line: 'own' },
  'source-gain': { point: 'own', line: ['available gain', 'available gain (source)'] },
  'load-gain': { point: 'own', line: ['operating gain', 'operating gain (load)'] },
  noise: { point: ['noise point'] },
  'noise-circle': { point: 'own', line: ['noise figure', 'noise circle (source)'] },
  bound: { line: ['circle round the states'] },
  shown: { line: 'own' },
  aim: { line: 'own' },
  target: { point: 'own' },
};

export interface LegendEntry {
  readonly text: string;
  readonly look: Look;
  readonly isPoint: boolean;
  readonly role?: Role;
}

function textOf(
  mark: Mark,
  { elements, load, frequency }: Design,
  isPoint: boolean,
  isLong: boolean,
) {
  const { role, element, label } = mark;
  const name = NAMES[role][isPoint ? 'point' : 'line'];
  if (!name) return undefined;
  if (mark.name !== undefined && (isLong || name === 'own' || role === 'guide' || role === 'probe'))
    return mark.name;
  const own = isLong && ['part', 'flow', 'jump'].includes(role) && elements[element ?? -1];
  if (own)
    return `${element! + 1} ${[withoutSubscripts(nameOf(own)), partText(own, 4, frequency)].filter(Boolean).join(': ')}`;
  if (name === 'own') return label;
  const file = isLong && isMeasured(load) && /^load(-locus)?$/.test(role) && load.file.name;
  return (isLong ? (name[1] ?? name[0]) : name[0]) + (file ? ` (${withoutSubscripts(file)})` : '');
}

/** What one picture draws, the points first. A figure that stands alone takes the long names. */
export function legendOf(
  { marks }: Scene,
  design: Design,
  view: 'plane' | 'sphere',
  isLong: boolean,
): LegendEntry[] {
  const entries = new Map<string, LegendEntry>();
  for (const mark of marks) {
    const { role, kind, only = view } = mark;
    const isPoint = kind === 'point' || kind === 'spot';
    const text = only === view && !mark.isFaint && textOf(mark, design, isPoint, isLong);
    if (text)
      entries.set(text, { text, role, look: lookOf(mark), isPoint: isPoint || role === 'spread' });
  }
  if (
    view === 'sphere' &&
    marks.some(({ kind }) => kind === 'curve' || kind === 'circle' || kind === 'trace')
  )
    entries.set('behind', {
      text: 'faint: behind',
      look: { colour: 'edge', width: 1.25 },
      isPoint: false,
    });
  return [...entries.values()].sort(
    (a, b) =>
      Number(b.isPoint) - Number(a.isPoint) || (parseInt(a.text) || 99) - (parseInt(b.text) || 99),
  );
}

/** It changes when the screen's legend does, and costs a move far less. */
export function legendOutline({ marks }: Scene): string {
  let outline = '';
  for (const { role, name, label } of marks)
    outline += NAMES[role].line === 'own' ? role + (name ?? label) : role;
  return outline;
}
