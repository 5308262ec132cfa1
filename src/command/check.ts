import * as library from '../library';
import { baseName, measurementAt } from './inputs';
import { harmless, jsonText, reject, attempt, type Verb } from './verb';

/** In a folder, any file may be a unit, and must then be readable. These are none. */
const STRAY =
  /^\.|^(read.?me|notes?|thumbs\.db|desktop\.ini)\b|\.(pdf|md|docx?|html?|png|jpe?g|gif|bmp|svg|json)$/i;

const byName = (a: string, b: string) => a.localeCompare(b, 'en', { numeric: true });

function linedUp(rows: readonly (readonly string[])[]) {
  const widths = rows[0]!.map((_, k) => Math.max(...rows.map((row) => row[k]?.length ?? 0)));
  const padded = (cell: string, k: number) => harmless(cell).padEnd(widths[k]!);
  return rows.map((row) => `${row.map(padded).join('  ').trimEnd()}\n`).join('');
}

export const check: Verb = {
  takesFiles: true,
  run({ design, paths, flags, host }) {
    // A design that has nothing to check is refused before any file is read.
    library.check(design, []);
    const all = [...(flags.load ?? []), ...paths];
    if (all.length === 0) reject('check needs the files of the units, or their folder.');
    const files = all.flatMap(
      (given) =>
        host
          .listFolder(given)
          ?.sort(byName)
          .map((path) => ({ path, mayBeStray: STRAY.test(baseName(path)) })) ?? {
          path: given,
          mayBeStray: false,
        },
    );
    const unread: { file: string; why: string }[] = [];
    const units = files.flatMap(({ path, mayBeStray }) =>
      attempt(
        () => [{ ...library.check(design, [measurementAt(path, host)])[0]!, file: path }],
        (reason) => (
          mayBeStray ? host.tell(`Skipped ${reason}`) : unread.push({ file: path, why: reason }),
          []
        ),
      ),
    );
    const reasons = unread.map(({ why }) => why).join('\n');
    if (units.length === 0) reject(reasons || 'There is no measurement among those files.');
    const passed = units.filter(({ met }) => met).length;
    host.print(
      flags.json
        ? jsonText({
            files: units.map(({ file, met, bands, goals, ratings }) => ({
              file,
              met,
              bands,
              goals,
              ratings,
            })),
            unreadable: unread,
          })
        : linedUp([
            ['file', ...units[0]!.cells.map(([heading]) => heading)],
            ...units.map(({ file, cells }) => [file, ...cells.map(([, text]) => text)]),
            ...unread.map(({ file }) => [file, 'UNREADABLE']),
          ]),
    );
    const count = units.length + unread.length;
    host.tell(`${passed} of ${count} unit${count > 1 ? 's' : ''} met every goal.`);
    if (reasons) reject(reasons);
    return passed === units.length;
  },
};
