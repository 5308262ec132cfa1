import { givenName } from '../network/circuit/element';
import { isCircuit } from '../network/circuit/tree';
import { filesInUse, isMeasured } from '../network/circuit/measured';
import type { Design } from '../network/circuit/design';
import { capitalised, onOneLine, shortQuantity, shortRectangular } from '../text/display';
import { LESSON_TITLES } from '../text/lesson-titles';
import type { Link } from './link';

function subjectOf(design: Design): string {
  const { load } = design;
  if (isMeasured(load)) return load.file.name;
  const [file] = filesInUse(design);
  if (file) return file.name;
  if (isCircuit(load)) return givenName(load) || 'A circuit';
  if (design.elements.some(({ kind }) => kind === 's')) return 'A two-port';
  if (typeof load === 'string') return `${capitalised(load)} circuit`;
  return load.im === 0 ? shortQuantity(load.re, 'Ω') : shortRectangular(load, 'Ω');
}

/** What a design is called until it has a name: "dipole.s1p at 7.1 MHz". */
export const descriptionOf = (design: Design) =>
  `${onOneLine(subjectOf(design))} at ${shortQuantity(design.frequency, 'Hz')}`;

export const titleOf = ({ design, view, lesson }: Link) =>
  lesson
    ? lesson.work?.view.name || `Lesson: ${LESSON_TITLES[lesson.name]}`
    : view.name || descriptionOf(design);
