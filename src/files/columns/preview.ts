import type { DataFile } from '../../network/data/data-file';
import { attempt } from '../../text/refusal';
import { measurementOf } from '../table';
import { hasFrequency, type Columns } from './column-meaning';
import { networksIn } from './networks';
import type { Sheet } from './sheet';
import { toTable } from './to-table';

/** What a sheet gives with these columns, or a sentence on what they still lack. */
export function previewOf(name: string, sheet: Sheet, columns: Columns): DataFile | string {
  const [network] = networksIn(columns.meanings);
  if (!hasFrequency(columns.meanings)) return 'Choose the column that holds the frequency.';
  if (!network)
    return 'Choose two columns that together give the load, such as R and X, or S11 in dB and its phase. A magnitude alone gives no impedance.';
  return attempt(
    () => ({
      ...measurementOf(name, toTable(sheet, sheet.rows, columns, network)).measurement,
      id: '',
      packed: null,
    }),
    String,
  );
}
