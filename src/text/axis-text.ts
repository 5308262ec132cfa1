import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { variedOf, type Access } from '../network/circuit/variation';
import { shortQuantity } from './display';

/** "C2’s capacitance", or "load resistance". */
export const variedName = ({ name, place }: Access) =>
  place ? `${designatorOf(place)}’s ${name}` : name;

/** What the plots are against. */
export const axisText = (design: Design) =>
  design.vary
    ? `${variedName(variedOf(design)!)} at ${shortQuantity(design.frequency, 'Hz')}`
    : 'frequency';
