import { roundToDigits } from '../math/rounding';
import type { LengthUnit } from '../network/kinds/line-parameters';
import type { Line, Medium, Printed } from '../network/lines/line';
import { cautionsOnLine } from '../network/lines/validity';
import { plain, shortQuantity } from './display';
import { readTypedReal, type FieldUnits } from './typed-quantity';

/** In metres. With `m`, a prefix is chosen to suit. */
export const SHOWN_UNITS = { m: 1, mm: 1e-3, µm: 1e-6, ft: 0.3048, in: 0.0254, mil: 25.4e-6 };
export type ShownUnit = keyof typeof SHOWN_UNITS;

export const distanceText = (metres: number, unit: ShownUnit, digits = 6) =>
  unit === 'm'
    ? shortQuantity(metres, 'm', digits)
    : `${plain(metres / SHOWN_UNITS[unit], digits)} ${unit}`;

/** What a printed line's cross-section is shown in. */
export const smallUnit = (unit: LengthUnit) => (unit === 'm' ? 'mm' : 'mil');

export const MEDIUM_NAMES = {
  ideal: 'Ideal',
  cable: 'Cable',
  microstrip: 'Microstrip',
  cpwg: 'Coplanar',
};

export const mediumName = (line: Pick<Line, 'medium'> & { name?: string }) =>
  line.name ?? MEDIUM_NAMES[line.medium];

/** What one would cut or draw it by: "RG-213, 4 m", "3 mm × 25 mm". */
export function cutText(line: Medium & { len: number; unit: LengthUnit }, digits = 4) {
  const length = distanceText(line.len, line.unit, digits);
  if (line.medium === 'cable')
    return `${line.name ?? `${shortQuantity(line.z0, 'Ω', digits)} cable`}, ${length}`;
  return `${distanceText(line.w, smallUnit(line.unit), digits)} × ${length}`;
}

export const cableText = ({ z0, vf }: { z0: number; vf: number }) =>
  `${shortQuantity(z0, 'Ω')}, VF ${vf}`;

/** All the numbers of a medium, so that it can be bought or made. */
export function mediumText(line: Medium & { unit: LengthUnit }, substrate?: string) {
  if (line.medium === 'cable') {
    const { k0 = 0, k1 = 0, k2 = 0 } = line;
    return `${cableText(line)}, k0 ${k0}, k1 ${k1}, k2 ${k2}`;
  }
  const small = (metres: number) => distanceText(metres, smallUnit(line.unit), 4);
  const shape =
    line.medium === 'cpwg' ? `grounded coplanar line, gap ${small(line.gap)},` : 'microstrip';
  return `${shape} on ${small(line.h)} of ${substrate ? `${substrate}, ` : ''}er ${line.er}, tan d ${line.tand}, copper ${distanceText(line.t, 'µm', 4)}`;
}

const TYPED_UNITS = [
  [/(ft|feet|foot|['′])$/i, 'ft'],
  [/(in|inch|inches|["″])$/i, 'in'],
  [/(mils?|thou)$/i, 'mil'],
  [/(m|metres?|meters?)$/i, 'm'],
] as const;

const FEET_AND_INCHES = /^([\d.]+)\s*(?:ft|feet|['′])\s*([\d.]+)\s*(?:in|inch|inches|["″])?$/i;

/** A typed length in metres, with the unit to show it in from now on. A bare number is in the unit on show. */
export function readDistance(typed: string, shown: ShownUnit, field: FieldUnits) {
  const text = typed.trim();
  const [, feet, inches] = FEET_AND_INCHES.exec(text) ?? [];
  if (feet && inches) {
    const metres = readTypedReal(`${feet}ft`, field) + readTypedReal(`${inches}in`, field);
    return { metres: roundToDigits(metres, 14), unit: 'ft' as const };
  }
  const isBare =
    shown !== 'm' && /[\d.,]$/.test(text) && !/[a-zλ]/i.test(text.replace(/e[-+]?\d/i, ''));
  return {
    metres: readTypedReal(isBare ? text + shown : text, field),
    unit: TYPED_UNITS.find(([pattern]) => pattern.test(text))?.[1],
  };
}

const CAUTIONS = {
  'strip range': 'The model holds for widths from 0.01 to 100 times the height, and εᵣ up to 128.',
  'strip too high':
    'The substrate is too high for this frequency: the model holds up to 30 GHz·mm.',
  'strip dispersion':
    'The model’s dispersion holds for widths from 0.1 to 10 times the height, and εᵣ up to 18.',
  'crowded gap':
    'The gap is narrow for copper so thick: the loss is rough, and etching will shift the impedance.',
  'coplanar too high':
    'The substrate is too high for this frequency, which is past the model’s range.',
  'coplanar dispersion':
    'The model’s dispersion holds for widths from 0.1 to 5 times the height and the gap, and εᵣ from 1.5 to 50.',
  'too fine': 'A track or gap under 0.1 mm is finer than most board makers can etch.',
  'thin copper':
    'The copper is under three skin depths thick, so the real loss is higher than the model’s.',
};

export const validityWarnings = (line: Printed, frequency: number) =>
  cautionsOnLine(line, frequency).map((caution) => CAUTIONS[caution]);
