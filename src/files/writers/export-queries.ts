import { sweepKey, sweepMilliseconds, type Query } from '../../network/queries/query';
import { gridOf } from '../../network/sweep/grid';
import { sweptOf, type Swept } from '../../network/sweep/sweeper';
import { cascadeTouchstone, inputTouchstone, sweepCsv } from './sweep';

const exportQuery = (
  name: string,
  write: (swept: Swept, power: number | null) => string,
): Query<string> => ({
  name,
  key: sweepKey,
  milliseconds: (design) => 4 * sweepMilliseconds(design) + gridOf(design).frequencies.length / 100,
  run: (design) => write(sweptOf(design), design.power),
});

export const EXPORT_QUERIES = {
  cascade: exportQuery('cascade file', cascadeTouchstone),
  input: exportQuery('input file', inputTouchstone),
  csv: exportQuery('table', sweepCsv),
};
