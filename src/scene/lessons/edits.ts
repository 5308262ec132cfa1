import type { Analysis } from '../../network/analysis/analysis';
import type { Mark } from '../marks';

/** A change of the scene, so that a lesson's step shows what it speaks of and no more. */
export type Edit = (marks: readonly Mark[], analysis: Analysis) => readonly Mark[];

export const without =
  (ids: RegExp): Edit =>
  (marks) =>
    marks.filter(({ id }) => !ids.test(id));

/** An empty label takes it away. */
export const relabelled =
  (labels: Readonly<Record<string, string>>): Edit =>
  (marks) =>
    marks.map((mark) => (mark.id in labels ? { ...mark, label: labels[mark.id] } : mark));

export const changed =
  (
    ids: RegExp,
    change: Partial<Pick<Mark, 'role' | 'name' | 'isDirected' | 'isFaint' | 'isMinor' | 'label'>>,
  ): Edit =>
  (marks) =>
    marks.map((mark) => (ids.test(mark.id) ? { ...mark, ...change } : mark));

/** They go under the design's own. */
export const adding =
  (more: (analysis: Analysis) => readonly Mark[]): Edit =>
  (marks, analysis) => [...more(analysis), ...marks];
