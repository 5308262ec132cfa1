import { nodePoint, type Analysis } from '../network/analysis';
import { isMeasured } from '../network/data/measured';
import { hasSweep } from '../network/sweep/grid';
import { elementSubject, marksOnly, type Mark, type Scene } from './marks';

/** The load, the input, the joints of the section next to the load, and the node being read. */
export function nodeMarks(analysis: Analysis, readAt: number, withJoints: boolean): Scene {
  const { stages, design, load, input } = analysis;
  const joints = stages.slice(Math.max(1, stages.length - design.elements.length));
  const marks: Mark[] = joints
    .filter(({ element }) => withJoints && !element.bypassed)
    .map(({ index, front }) => ({
      kind: 'point',
      id: `joint-${index}`,
      role: 'node',
      element: index,
      subject: elementSubject(index),
      at: front,
    }));
  if (readAt > 0 && readAt < stages.length) {
    const at = nodePoint(analysis, readAt);
    marks.push({ kind: 'point', id: 'node', role: 'node', label: `node ${readAt}`, at });
  }
  return marksOnly([
    ...marks,
    {
      kind: 'point',
      id: 'input',
      role: 'input',
      label: 'input',
      subject: 'input',
      at: input,
      handle: hasSweep(design) ? { moves: 'frequency', locus: 'input' } : undefined,
    },
    {
      kind: 'point',
      id: 'load',
      role: 'load',
      label: 'load',
      subject: 'load',
      at: load,
      handle: isMeasured(design.load) ? { moves: 'frequency', locus: 'load' } : { moves: 'load' },
    },
  ]);
}
