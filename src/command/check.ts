import { limitedPlaces } from '../network/problem/rating-verdicts';
import { specResults } from '../files/writers/results';
import type { Snapshot } from '../link/link';
import type { DataFile } from '../network/data/data-file';
import { removedLine } from '../network/data/measured';
import { usualPorts } from '../network/data/placing';
import { verdictsOn } from '../network/problem/verdicts';
import { counted } from '../text/display';
import { figureText, goalText, summaryOf } from '../text/goal-text';
import { attempt, refuse } from '../text/refusal';
import { baseName, dataAt } from './inputs';
import { jsonText, tableText, type Verb } from './verb';

/** In a folder, any file may be a unit, and must then be readable. These are none. */
const STRAY =
  /^\.|^(read.?me|notes?|thumbs\.db|desktop\.ini)\b|\.(pdf|md|docx?|html?|png|jpe?g|gif|bmp|svg|json)$/i;

const byName = (a: string, b: string) => a.localeCompare(b, 'en', { numeric: true });

/** Each unit is measured as the design's own load was, and stands alone, without the design's states. */
function judged({ design: given }: Snapshot, file: DataFile) {
  const through = removedLine(given.load);
  const load = { file, port: usualPorts(file)[0]!, ...(through && { through }) };
  const design = { ...given, load, states: [] };
  const verdicts = verdictsOn(design);
  return { verdicts, summary: summaryOf(design, verdicts), results: specResults(design) };
}

export const check: Verb = {
  takesFiles: true,
  run({ snapshot, paths, flags, host }) {
    if (snapshot.design.goals.length + limitedPlaces(snapshot.design).length === 0)
      refuse('The design has no goal to check. Add one, such as &goal=vswr:max:2:7M:7.2M.');
    const all = [...(flags.load ?? []), ...paths];
    if (all.length === 0) refuse('check needs the files of the units, or their folder.');
    const files = all.flatMap((given) => {
      const inFolder = host.listFolder(given)?.sort(byName);
      return (
        inFolder?.map((path) => ({
          path,
          mayBeStray: STRAY.test(baseName(path)),
        })) ?? { path: given, mayBeStray: false }
      );
    });
    const unread: { file: string; why: string }[] = [];
    const units = files.flatMap(({ path, mayBeStray }) =>
      attempt(
        () => [{ path, ...judged(snapshot, dataAt(path, host)) }],
        (reason) => (
          mayBeStray ? host.tell(`Skipped ${reason}`) : unread.push({ file: path, why: reason }),
          []
        ),
      ),
    );
    const reasons = unread.map(({ why }) => why).join('\n');
    if (units.length === 0) refuse(reasons || 'There is no measurement among those files.');
    const limits = units[0]!.verdicts.map(({ goal }) => goal);
    const passed = units.filter(({ summary }) => summary.status === 'met').length;
    host.print(
      flags.json
        ? jsonText({
            files: units.map(({ path, summary, results: { bands, goals, ratings } }) => ({
              file: path,
              met: summary.status === 'met',
              bands,
              goals,
              ratings,
            })),
            unreadable: unread,
          })
        : tableText([
            ['file', 'verdict', ...limits.map(goalText)],
            ...units.map(({ path, summary, verdicts }) => [
              path,
              { met: 'pass', missed: 'FAIL', unjudged: 'NO DATA' }[summary.status],
              ...verdicts.map(
                ({ goal, worst, status, doubt }) =>
                  figureText(goal.quantity, worst?.value) +
                  {
                    met: '',
                    missed: ' missed',
                    unjudged: doubt === 'no data' ? ' not covered' : ` not judged: ${doubt}`,
                  }[status],
              ),
            ]),
            ...unread.map(({ file }) => [file, 'UNREADABLE', ...limits.map(() => '')]),
          ]),
    );
    host.tell(`${passed} of ${counted(units.length + unread.length, 'unit')} met every goal.`);
    if (reasons) refuse(reasons);
    return passed === units.length;
  },
};
