import { axisMilliseconds, sweepKey, type Query } from '../../network/queries/query';
import { sweptAlong } from '../../network/sweep/axis';
import { sweptOf, type Swept } from '../../network/sweep/sweeper';
import { cascadeTouchstone, inputTouchstone, sweepCsv } from './sweep';

const exportQuery = (
  name: string,
  write: (swept: Swept, power: number | null) => string,
  sweep = sweptOf,
): Query<string> => ({
  name,
  key: sweepKey,
  milliseconds: (design) => 4 * axisMilliseconds(design, 1 / 400),
  run: (design) => write(sweep(design), design.power),
});

export const EXPORT_QUERIES = {
  cascade: exportQuery('cascade file', cascadeTouchstone),
  input: exportQuery('input file', inputTouchstone),
  csv: exportQuery('table', sweepCsv, sweptAlong),
};
