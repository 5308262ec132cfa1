import { abs } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { AXES } from '../../math/lorentz';
import { maximumGain, stabilityOf } from '../../network/analysis/gain';
import type { Analysis } from '../../network/analysis/analysis';
import { determinantOf } from '../../network/two-port/two-port';
import { marksOnly } from '../../scene/marks';
import { columnMarks, gapMarks, rowMarks } from '../../scene/matrix-marks';
import type { Overlay } from '../../scene/settings';
import { apply } from '../../math/mobius';
import { fromSphere } from '../../math/point';
import { decibels, fixed, significant } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import type { Pointed } from './entries';

const QUANTITIES = ['active power', 'reactive power'];
const PLACES = [...QUANTITIES, 'excess of volts over amps', 'volts and amps together'];

/** A map that takes every load to one input has no circles and no images to draw. */
const hasMarks = ({ powerMatrix, geometry }: Analysis) => Boolean(powerMatrix && geometry.motion);

function gapText(analysis: Analysis) {
  const { port, character } = analysis;
  if (!hasMarks(analysis))
    return 'By the impedance method, this entry would be Rollett’s K. Nothing gets back through this network, so K has no bound.';
  const { k } = stabilityOf(port);
  const { gain, isAvailable } = maximumGain(port);
  const name = `By the impedance method, this entry is Rollett’s K, ${significant(k ?? Infinity, 4)}.`;
  if (character.lossless)
    return `${name} The network is lossless, so it takes the rim of the chart onto itself, and leaves no gap.`;
  if (!isAvailable || gain === null)
    return `${name} The rim’s image is not inside the rim, so some passive load gives a negative resistance.`;
  const best = character.passive
    ? `the best efficiency is ${fixed(100 * gain, 1)}%`
    : `the most gain is ${decibels(toDecibels(gain))}`;
  return `${name} It is the gap between the rim and its image. With both ends matched, ${best}.`;
}

function rowText(analysis: Analysis, row: number) {
  const { lossless, passive } = analysis.character;
  const [meaning, mark] = [
    [
      `The first row is the balance of power: what enters, from what is at the load. ${lossless ? 'Here all of it arrives.' : passive ? 'Here some becomes heat.' : 'Here more can leave than enters.'}`,
      'On the marked circle, none enters.',
    ],
    [
      'This row is the reactive power at the input.',
      'Loads on the marked circle give a purely resistive input.',
    ],
    [
      'This row sets the input’s volts against its amps.',
      'Loads on the marked circle give an input of the size Z₀.',
    ],
    [
      'This row is the size of the volts and amps at the input. The others are divided by it, to give the place on the sphere.',
    ],
  ][row]!;
  return mark && hasMarks(analysis) ? `${meaning} ${mark}` : meaning!;
}

function columnText({ port, design }: Analysis, column: number) {
  if (column === 3)
    return 'This column is where the ball’s centre goes. The nearer to the surface, the more the network draws all loads to one input.';
  const input = apply(
    port.m,
    fromSphere([Number(column === 0), Number(column === 1), Number(column === 2)]),
  );
  return `This column is where the ${AXES[column]} axis goes. Its end, ${['a load of Z₀', 'a load of jZ₀', 'an open circuit'][column]}, becomes ${ohmsText(input, design)}.`;
}

/** What the part of the 4×4 that is pointed at says of this network. */
export function meaningOf(
  analysis: Analysis,
  method: 'power' | 'impedance',
  { row, column }: Pointed,
) {
  const matrix = method === 'power' ? analysis.powerMatrix : analysis.impedanceMatrix;
  if (!matrix) return '';
  if (row === undefined) return columnText(analysis, column!);
  if (column === undefined) return rowText(analysis, row);
  if (row + column === 0) return gapText(analysis);

  if (row > 1 || column > 1)
    return `It is the weight of the load’s ${PLACES[column]} in the input’s ${PLACES[row]}.${hasMarks(analysis) ? ' Both pictures mark its row and its column.' : ''}`;
  // Only the power method's entries are true powers.
  const share = analysis.powerMatrix?.[row]![column];
  if (share === undefined) return '';
  const determinant = abs(determinantOf(analysis.port));
  const scaled =
    method === 'impedance' && Math.abs(determinant - 1) > 1e-6
      ? ` That is this entry times |det M|, ${significant(determinant, 4)}.`
      : '';
  const amount = Math.abs(share) < 1e-9 ? 'nothing' : significant(share, 4);
  return `Each unit of ${QUANTITIES[column]} at the load adds ${amount} to the ${QUANTITIES[row]} at the input.${scaled}`;
}

export const pointedOverlay =
  ({ row, column }: Pointed): Overlay =>
  (analysis) => {
    const matrix = analysis.powerMatrix;
    if (!matrix || !hasMarks(analysis)) return marksOnly([]);
    if (row === 0 && column === 0) return marksOnly(gapMarks(analysis));
    return marksOnly([
      ...(row === undefined ? [] : rowMarks(matrix, row)),
      ...(column === undefined ? [] : columnMarks(analysis, matrix, column)),
    ]);
  };
