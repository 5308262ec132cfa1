import type { PointerEvent, SyntheticEvent } from 'react';
import type { View } from '../../link/view';
import { abs } from '../../math/complex';
import { AXES } from '../../math/lorentz';
import type { Analysis } from '../../network/analysis/analysis';
import { hover, useStore, type Staging } from '../../state/store';
import type { Entries } from '../../text/matrix-text';
import { complexCell, LOST, realCell } from './cell-text';
import { entryHoverGroup, stepThroughCells } from './entries';
import { shownMatrix } from './matrices';

const POSITIVE = '47 127 224';
const NEGATIVE = '232 138 31';

const entryOf = ({ target }: SyntheticEvent) =>
  (target as Element).closest<HTMLElement>('td, th')?.dataset['entry'] ?? null;

/** A finger cannot rest on an entry while it opens a picture's tab. So a tap holds until the next. */
let isByTouch = false;

const pointAt = (event: SyntheticEvent) => isByTouch || hover(entryOf(event));
const leave = () => isByTouch || hover(null);

function enter(event: PointerEvent) {
  isByTouch = event.pointerType === 'touch';
  pointAt(event);
}

function tap(event: SyntheticEvent) {
  const entry = entryOf(event);
  if (isByTouch) hover(entry === useStore.getState().hovered ? null : entry);
}

const pointable = (entry: string) => ({
  tabIndex: -1,
  'data-entry': entry,
  onFocus: pointAt,
  onBlur: leave,
});

/** `tint` runs from −10 to 10 in whole steps, so that most moves restyle no cell. */
function Cell({
  text,
  lesser,
  tint,
  entry,
  isNamed,
}: {
  text?: string;
  lesser?: string;
  tint: number;
  /** Names an entry of the 4×4, which shows its formula while it is pointed at. */
  entry?: string;
  isNamed?: boolean;
}) {
  const colour = `rgb(${tint < 0 ? NEGATIVE : POSITIVE} / ${3.4 * Math.abs(tint)}%)`;
  return (
    <td
      style={{ backgroundColor: colour }}
      className={isNamed ? 'named' : undefined}
      {...(entry && pointable(entry))}
    >
      {entry ? <div>{text}</div> : text}
      {lesser && <small>{lesser}</small>}
    </td>
  );
}

const Head = ({ names, isPointable }: { names: string; isPointable: boolean }) => (
  <thead>
    <tr>
      <td />
      {names.split('\n').map((name, column) => (
        <th
          key={name}
          scope="col"
          {...(isPointable && pointable(entryHoverGroup(undefined, column)))}
        >
          {name}
        </th>
      ))}
    </tr>
  </thead>
);

const RowHead = ({ name, row }: { name: string; row?: number }) => (
  <th scope="row" {...(row !== undefined && pointable(entryHoverGroup(row)))}>
    {name}
  </th>
);

const sizeOf = (entry: Entries[number][number]) =>
  typeof entry === 'number' ? Math.abs(entry) : abs(entry);

interface Props {
  readonly analysis: Analysis;
  readonly tab: View['matrixTab'];
  readonly method: View['method'];
  readonly named?: Staging['entries'];
}

export function MatrixTable({ analysis, tab, method, named }: Props) {
  const { name, rowNames, columnNames, entries, caption } = shownMatrix(analysis, tab, method);
  if (typeof entries === 'string') return <p className="matrix-missing">{entries}</p>;
  const largest = Math.max(...entries.flat().map(sizeOf));
  const cells = entries.map((row, r) =>
    row.map((entry, c) => {
      if (typeof entry === 'number') {
        return {
          text: realCell(entry, largest),
          tint: Math.round((10 * entry) / largest) || 0,
          entry: entryHoverGroup(r, c),
          isNamed: named?.includes(`${AXES[r]}${AXES[c]}`),
        };
      }
      const [text, lesser] = complexCell(entry, 2 * r + c, tab, largest);
      return { text, lesser, tint: 0 };
    }),
  );
  const hasLost = cells.some((row) => row.some(({ text }) => text === LOST));
  return (
    <>
      <table
        className={`matrix-table matrix-${tab}`}
        aria-label={name}
        translate="no"
        tabIndex={tab === '4x4' ? 0 : undefined}
        onKeyDown={(event) => ((isByTouch = false), stepThroughCells(event))}
        onPointerOver={enter}
        onPointerUp={tap}
        onPointerLeave={leave}
      >
        <Head names={columnNames.join('\n')} isPointable={tab === '4x4'} />
        <tbody>
          {cells.map((row, r) => (
            <tr key={r}>
              <RowHead name={rowNames[r]!} row={tab === '4x4' ? r : undefined} />
              {row.map((cell, c) => (
                <Cell key={c} {...cell} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {caption && <p className="matrix-note">{caption}</p>}
      {hasLost && (
        <p className="matrix-note">
          {LOST} marks an entry that rounding leaves no true digit, beside ones this large.
        </p>
      )}
    </>
  );
}
