import { useMemo, useState } from 'react';
import { POSITIVE } from '../../network/kinds/parameter';
import type { ColumnMeaning } from '../../files/columns/column-meaning';
import { previewOf } from '../../files/columns/preview';
import type { ColumnQuestion } from '../../state/dialogs';
import { useDesign } from '../../state/store';
import { Check } from '../../ui/Check';
import { Dialog } from '../../controls/Dialog';
import { RealField } from '../../controls/Quantity';
import { Select } from '../../ui/Select';
import { keyOfMeaning, MEANINGS, nameOfMeaning, nameOfUnit, unitsFor } from './choices';
import { Preview } from './Preview';
import './columns.css';

const MOST_SHOWN = 80;

function ColumnChoice({
  column,
  meaning,
  onChange,
}: {
  column: number;
  meaning: ColumnMeaning;
  onChange: (meaning: ColumnMeaning) => void;
}) {
  const [first] = useState(meaning);
  const all = MEANINGS.some((other) => keyOfMeaning(other) === keyOfMeaning(first))
    ? MEANINGS
    : [...MEANINGS, first];
  const units = unitsFor(meaning);
  const choose = (key: string) => {
    const chosen = {
      ...all.find((other) => keyOfMeaning(other) === key)!,
      variation: meaning.variation,
    };
    const offered = unitsFor(chosen);
    onChange({
      ...chosen,
      unit:
        offered.find((unit) => meaning.unit && nameOfUnit(unit) === nameOfUnit(meaning.unit)) ??
        offered[0],
    });
  };
  return (
    <div className="stack">
      <Select
        label={`Column ${column + 1}`}
        options={all.map((other) => [keyOfMeaning(other), nameOfMeaning(other)] as const)}
        value={keyOfMeaning(meaning)}
        onChange={choose}
      />
      {units.length > 1 && (
        <Select
          label={`Unit of column ${column + 1}`}
          options={units.map((unit) => [nameOfUnit(unit), nameOfUnit(unit)] as const)}
          value={nameOfUnit(meaning.unit ?? units[0]!)}
          onChange={(name) =>
            onChange({ ...meaning, unit: units.find((unit) => nameOfUnit(unit) === name) })
          }
        />
      )}
    </div>
  );
}

/** A table's first rows under the app's guess for each column, and what that would give. */
export default function ColumnsDialog({
  question: { name, why, firstRows, sample, guess, answer },
}: {
  question: ColumnQuestion;
}) {
  const [columns, setColumns] = useState(guess);
  const z0 = useDesign('z0');
  const { meanings } = columns;
  const isScattering = meanings.some(
    ({ term, unit }) => term?.letter === 'S' || unit?.base === '×Z₀',
  );
  const hasReference = meanings.some(({ role }) => role === 'reference');
  const confirmed = useMemo(
    () => ({ ...columns, reference: columns.reference ?? (isScattering ? 50 : null) }),
    [columns, isScattering],
  );
  const file = useMemo(() => previewOf(name, sample, confirmed), [name, sample, confirmed]);
  const shown = sample.headings.slice(0, MOST_SHOWN);
  const classOf = (column: number) => (meanings[column]?.role === 'unused' ? 'muted' : undefined);
  return (
    <Dialog
      manual="files#tables"
      title={`The columns of ${name}`}
      className="columns-dialog"
      onClose={() => answer(null)}
    >
      <p>
        {why
          ? `${why} This is a guess from the numbers: check it, and change what is wrong.`
          : 'Change what is wrong.'}
      </p>
      <div className="columns-table" tabIndex={0} role="group" aria-label="First rows">
        <table>
          <thead>
            <tr>
              {shown.map((_, column) => (
                <td key={column}>
                  <ColumnChoice
                    column={column}
                    meaning={meanings[column]!}
                    onChange={(meaning) =>
                      setColumns({ ...columns, meanings: meanings.with(column, meaning) })
                    }
                  />
                </td>
              ))}
            </tr>
            <tr>
              {shown.map((heading, column) => (
                <th key={column} scope="col" className={classOf(column)} title={heading}>
                  {heading || `column ${column + 1}`}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {firstRows.map(({ cells }, row) => (
              <tr key={row}>
                {shown.map((_, column) => (
                  <td key={column} className={classOf(column)}>
                    {cells[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < meanings.length && (
        <p className="muted">{`Only the first ${MOST_SHOWN} of ${meanings.length} columns are shown.`}</p>
      )}
      <Preview file={file} z0={z0} />
      <div className="row wrap">
        {isScattering && !hasReference && (
          <RealField
            label="Measured against"
            name="Reference impedance of the file"
            unit="Ω"
            domain={POSITIVE}
            value={confirmed.reference ?? 50}
            onChange={(reference) => setColumns({ ...columns, reference })}
          />
        )}
        {!isScattering && (
          <Check
            label="Reverse the sign (a simulator’s current)"
            isOn={columns.isReversed ?? false}
            onChange={(isReversed) => setColumns({ ...columns, isReversed })}
          />
        )}
        <div className="row columns-answer">
          <button className="outlined" onClick={() => answer(null)}>
            Cancel
          </button>
          <button
            className="primary"
            disabled={typeof file === 'string'}
            onClick={() => answer(confirmed)}
          >
            Use these columns
          </button>
        </div>
      </div>
    </Dialog>
  );
}
