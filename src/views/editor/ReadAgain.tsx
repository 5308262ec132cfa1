import { useEffect, useState } from 'react';
import type { DataFile } from '../../network/data/data-file';
import { keptTable, type KeptTable } from '../../state/files/kept-tables';
import { readAgain } from '../../state/files/open-files';
import { Select } from '../../ui/Select';

/** For data that came from a table which is still at hand: its other variations, and its columns. */
export function ReadAgain({ file }: { file: DataFile }) {
  const [table, setTable] = useState<KeptTable>();
  useEffect(() => void keptTable(file.id).then(setTable), [file]);
  if (table?.id !== file.id) return null;
  const { variations, reading } = table;
  return (
    <>
      {variations.length > 1 && (
        <Select
          label={`Variation of ${file.name}`}
          options={variations.map((name, k) => [k, name] as const)}
          value={reading.pick ?? 0}
          onChange={(pick) => void readAgain(file, { pick })}
        />
      )}
      <button
        className="outlined"
        title="Read this table again, with other columns, units or reference"
        aria-haspopup="dialog"
        onClick={() => void readAgain(file, { isAsking: true })}
      >
        Columns…
      </button>
    </>
  );
}
