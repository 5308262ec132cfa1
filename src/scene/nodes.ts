import { nodePoint, type Analysis, type Stage } from '../network/analysis/analysis';
import { isInUse } from '../network/circuit/fold';
import { isCircuit } from '../network/circuit/tree';
import { isMeasured } from '../network/circuit/measured';
import { movesLoad } from '../network/circuit/variation';
import { hasSweep } from '../network/sweep/grid';
import { tunedKey } from '../network/circuit/element';
import {
  elementHoverGroup,
  marksOnly,
  pointMark,
  type Handle,
  type Mark,
  type Scene,
} from './marks';

const tuningHandle = ({ element, index }: Stage): Handle | undefined =>
  tunedKey(element) ? { moves: 'element', index } : undefined;

/** The load, the input, the end of each element's path nearest the load, and the node being read. */
export function nodeMarks(analysis: Analysis, readAt: number, withJoints: boolean): Scene {
  const { stages, design, load, input } = analysis;
  const ends = withJoints
    ? design.elements.flatMap((element) =>
        !isInUse(element) ? [] : (stages.findLast((stage) => stage.element === element) ?? []),
      )
    : [];
  const first = stages.find(({ element }) => isInUse(element));
  const marks = ends
    .filter((stage) => stage !== first)
    .map((stage): Mark => ({
      kind: 'point',
      id: `joint-${stage.index}`,
      role: 'node',
      element: stage.index,
      hoverGroup: elementHoverGroup(stage.index),
      at: stage.front,
      handle: tuningHandle(stage),
    }));
  if (readAt > 0 && readAt < stages.length) {
    marks.unshift(pointMark('node', 'node', `node ${readAt}`, nodePoint(analysis, readAt)));
  }
  const inputHandle =
    (first && ends.includes(first) && tuningHandle(first)) ||
    (design.vary || hasSweep(design) ? ({ moves: 'cursor', locus: 'input' } as const) : undefined);
  const isTyped = !isMeasured(design.load) && !isCircuit(design.load);
  const loadHandle: Handle | undefined = isTyped
    ? { moves: 'load' }
    : movesLoad(design)
      ? { moves: 'cursor', locus: 'load' }
      : undefined;
  return marksOnly([
    ...marks,
    {
      kind: 'point',
      id: 'input',
      role: 'input',
      label: 'input',
      hoverGroup: 'input',
      at: input,
      handle: inputHandle,
    },
    {
      kind: 'point',
      id: 'load',
      role: 'load',
      label: 'load',
      hoverGroup: 'load',
      at: load,
      handle: loadHandle,
    },
  ]);
}
