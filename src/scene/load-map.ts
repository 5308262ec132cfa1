import { bisectLeft, bisectRight } from 'd3-array';
import { LOCUS_QUERIES } from '../network/queries/locus-queries';
import { SERIES_QUERIES } from '../network/queries/sweep-queries';
import { isReason } from '../network/reason';
import { plottedGridOf } from '../network/sweep/plotted-grid';
import { reasonText } from '../text/reasons';
import { showsLoadMap } from '../link/view';
import { rememberLast } from '../math/remember';
import { stretch } from '../math/vector';
import { isStable, stabilityOf, unstableCap } from '../network/analysis/gain';
import { isAmplifier } from '../network/amplifier/active';
import type { Analysis } from '../network/analysis/analysis';
import { loadPoint } from '../network/circuit/ports';
import { anyLoadOf } from '../network/load-map/any-load';
import { isMeasured } from '../network/circuit/measured';
import type { Design } from '../network/circuit/design';
import type { Ask } from '../network/queries/query';
import { bestLoadOf, levelsOf } from '../network/load-map/load-map';
import { putReflection } from '../network/sweep/reflections';
import { bandwidthWithin } from '../network/sweep/bandwidth';
import { QUANTITIES } from '../network/sweep/quantities';
import { plain, shortQuantity } from '../text/display';
import { valueIn } from '../text/map-text';
import { mapSubject, type MapSubject } from './map-subject';
import {
  circleMark,
  EMPTY_SCENE,
  marksOnly,
  merge,
  noteOnly,
  pointMark,
  type Mark,
  type Scene,
} from './marks';
import type { Overlay, SceneSettings } from './settings';

const ROLES = { good: ['map-level', 'map-limit'], bad: ['map-stress', 'map-rating'] } as const;

/** The level lines on show, the most shaded first, or why there are none. */
export const mapLevels = rememberLast(
  (analysis: Analysis, { quantity, limit, isStress }: MapSubject) => {
    const why = quantity.whyFlat(analysis);
    if (why) return why;
    const levels = levelsOf(quantity, analysis, limit ? [limit.value] : []).map(
      ({ value, circle }) => ({
        value,
        circle: isStress ? { normal: stretch(circle.normal, -1), offset: -circle.offset } : circle,
        isLimit: value === limit?.value,
        role: ROLES[isStress ? 'bad' : 'good'][value === limit?.value ? 1 : 0],
      }),
    );
    return isStress ? levels.reverse() : levels;
  },
);

function levelMarks(analysis: Analysis, subject: MapSubject): Scene {
  const levels = mapLevels(analysis, subject);
  const { words, limit, isStress } = subject;
  if (isReason(levels)) return noteOnly(reasonText(levels));
  // The limit lies on top, and is named first.
  const inOrder = levels.toReversed().sort((a, b) => Number(a.isLimit) - Number(b.isLimit));
  return marksOnly(
    inOrder.map(({ value, circle, role, isLimit }): Mark => ({
      kind: 'circle',
      id: `map-${value}`,
      role,
      circle,
      label: isLimit ? limit!.label : words.level(value),
      name: isLimit
        ? `loads ${isStress ? 'over' : 'under'} ${words.level(value)}`
        : `loads of equal ${words.name}`,
    })),
  );
}

export const peakIn = (analysis: Analysis, { quantity, isStress }: MapSubject) =>
  isStress ? null : bestLoadOf(quantity, analysis);

function peakMarks(analysis: Analysis, subject: MapSubject): Scene {
  const peak = peakIn(analysis, subject);
  const label = peak && `peak: ${valueIn(subject.words, peak.value)}`;
  return marksOnly(
    label
      ? [{ kind: 'point', id: 'peak-load', role: 'best-load', label, name: label, at: peak.load }]
      : [],
  );
}

/** The best and the worst of a range of loads, or without one the best of all. */
function anyLoadMarks(analysis: Analysis, subject: MapSubject): Scene {
  const { words, cases } = subject;
  const { within, about } = analysis.design;
  if (within === null) return peakMarks(analysis, subject);
  const found = anyLoadOf(analysis, within, about);
  if (isReason(found)) return EMPTY_SCENE;
  const { best, worst } = cases ?? {};
  const isFlat = best && worst && valueIn(words, best.value) === valueIn(words, worst.value);
  // What has no bound is no best, but the edge of oscillation.
  const ends = (['best', 'worst'] as const).filter(
    (end) => cases?.[end] && !isFlat && (end === 'worst' || Number.isFinite(best!.value)),
  );
  return marksOnly([
    {
      kind: 'circle',
      id: 'any-load',
      role: 'any-load',
      label: `any load within ${plain(within)}:1`,
      name: `any load within ${plain(within)}:1 of ${about === 'z0' ? 'Z₀' : 'the load'}`,
      circle: found.circle,
    },
    ...ends.map((end): Mark => {
      const { value, load } = cases![end]!;
      const label = `${end}: ${valueIn(words, value)}`;
      return {
        kind: 'point',
        id: `${end}-load`,
        role: `${end}-load`,
        label,
        name: label,
        at: load,
      };
    }),
  ]);
}

/** The gain grows towards the loads that are unstable, so without this they would look the best of all. */
function instabilityMarks({ design, port }: Analysis, { layers }: SceneSettings): Scene {
  if (!isAmplifier(design) || isStable({ mu: stabilityOf(port).mu, muSource: null }))
    return EMPTY_SCENE;
  const circle = unstableCap(port, 'load');
  return {
    marks: layers.stability
      ? []
      : [circleMark('map-unstable', 'unstable-load', 'unstable loads', circle)],
    notes: [
      'The unstable loads give the input a negative resistance. The map says nothing of use there.',
    ],
  };
}

/**
 * The stretch of a measured load's locus over which the input keeps to the limit. The map is of one
 * frequency, so this comes from the sweep, in which the network changes too.
 */
function bandwidthMarks(design: Design, ask: Ask): Scene {
  const { vswrLimit } = design;
  const { frequencies } = plottedGridOf(design);
  const locus = ask(LOCUS_QUERIES.load, design);
  const powers = ask(SERIES_QUERIES.get(QUANTITIES.vswr)!, design);
  const band =
    powers.value &&
    bandwidthWithin(
      frequencies,
      (point) => powers.value![point] ?? NaN,
      vswrLimit,
      design.frequency,
    );
  if (!band || !locus.value) return EMPTY_SCENE;
  const ends = [band.start, band.stop].map((frequency) => ({
    frequency,
    at: loadPoint(design.load, { ...design, frequency }),
  }));
  const inside = locus.value.subarray(
    2 * bisectLeft(frequencies, band.start),
    2 * bisectRight(frequencies, band.stop),
  );
  const gamma = new Float64Array(inside.length + 4);
  gamma.set(inside, 2);
  ends.forEach(({ at }, k) => putReflection(gamma, k * (gamma.length / 2 - 1), at));
  const isLate = locus.isLate || powers.isLate;
  return marksOnly([
    {
      kind: 'trace',
      id: 'load-in-limit',
      role: 'load-in-limit',
      gamma,
      isLate,
    },
    ...ends.map(({ frequency, at }, k) =>
      pointMark(`limit-end-${k}`, 'band-end', shortQuantity(frequency, 'Hz', 4), at),
    ),
  ]);
}

/** Every place shaded by what would happen if the load were there. */
export const overlay: Overlay = (analysis, settings, ask) => {
  const { design } = analysis;
  if (!showsLoadMap(design, settings)) return EMPTY_SCENE;
  const subject = mapSubject(analysis, settings, ask);
  if (typeof subject === 'string') return noteOnly(subject);
  return merge(
    levelMarks(analysis, subject),
    subject.note ? noteOnly(subject.note) : EMPTY_SCENE,
    instabilityMarks(analysis, settings),
    settings.map === 'vswr' && isMeasured(design.load) && !design.vary
      ? bandwidthMarks(design, ask)
      : EMPTY_SCENE,
    anyLoadMarks(analysis, subject),
  );
};
