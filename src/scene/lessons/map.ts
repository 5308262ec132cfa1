import type { Complex } from '../../math/complex';
import { levelCircle } from '../../math/form-ratio';
import type { Analysis } from '../../network/analysis/analysis';
import { terminationPoint } from '../../network/circuit/design';
import { MAP_QUANTITIES } from '../../network/load-map/load-map';
import { powerFormsOf } from '../../network/load-map/power-forms';
import { significant } from '../../text/display';
import { mapValueText } from '../../text/map-text';
import { circleMark, pointMark, type Mark } from '../marks';

/** Other loads, each with the VSWR that it would give. */
export const trialLoads = (analysis: Analysis, loads: readonly Complex[]) =>
  loads.map((z, k) => {
    const at = terminationPoint(z, analysis.design.z0);
    const vswr = mapValueText('vswr', MAP_QUANTITIES.vswr.valueAt(analysis, at));
    return pointMark(`trial-${k}`, 'shown', `gives VSWR ${vswr}`, at);
  });

/** The level circle through the worst load, which touches the range of loads there. */
export const touchingLevel = (marks: readonly Mark[], analysis: Analysis): readonly Mark[] => {
  const worst = marks.find((mark) => mark.id === 'worst-load');
  const { vswr } = MAP_QUANTITIES;
  const value = worst?.kind === 'point' ? vswr.valueAt(analysis, worst.at) : null;
  if (value === null || value === Infinity) return marks;
  const circle = levelCircle(vswr.ratio(powerFormsOf(analysis)), vswr.level(value));
  return [
    circleMark('touching', 'map-limit', `VSWR under ${significant(value, 3)}`, circle),
    ...marks,
  ];
};
