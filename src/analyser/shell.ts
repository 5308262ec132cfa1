import { range } from 'd3-array';
import { isZero } from '../math/complex';
import { bytesOf, type Channel } from './channel';
import { LOWEST_HERTZ, type Device, type Plan, type RawSweep, type SweepOptions } from './device';
import { fail, isFault } from './fault';
import { familyOn } from './probe';
import {
  bandwidthIn,
  checkedFrequencies,
  complexAt,
  isOnGrid,
  isUnknownCommand,
  isUsage,
  linesOf,
  modelIn,
  planIn,
  replyLength,
  rowsOf,
} from './shell-replies';

// The text shell of the NanoVNA, -H, -H4 and -F. The commands in `Command` are all that is ever sent:
// others can erase a calibration or start the bootloader.

type Command =
  | 'version'
  | 'info'
  | 'sweep'
  | 'cal'
  | 'bandwidth'
  | 'frequencies'
  | 'resume'
  | `data ${0 | 1}`
  | `sweep ${number} ${number}${'' | ` ${number}`}`
  | `scan ${number} ${number} ${number}${'' | ' 3' | ' 7'}`;

/** Every model takes so many points at once. */
const RUN = 101;

const QUICK = 2000;

/** For firmware that has no `scan`, and can only be watched: two of its sweeps. */
const TWO_SWEEPS = 2200;

const CAL_MILLISECONDS = 10_000;

const HIGHEST = [
  [/SV63/i, 6.3e9],
  [/V3/i, 6e9],
  [/SV44/i, 4.4e9],
  [/V2|VNA 3G/i, 3e9],
] as const;

/** Runs of the wanted grid. The last one overlaps the one before, so that all are of one length. */
export function runsOf({ start, stop, points }: Plan, length: number): Plan[] {
  if (points <= length) return [{ start, stop, points }];
  const at = (k: number) => Math.round(start + ((stop - start) * k) / (points - 1));
  return range(0, points, length).map((wanted) => {
    const first = Math.min(wanted, points - length);
    return { start: at(first), stop: at(first + length - 1), points: length };
  });
}

/** Without the points that two runs share. */
function joinedRuns(runs: readonly RawSweep[], step: number): RawSweep {
  let last = -Infinity;
  const kept = runs.flatMap((run) =>
    run.frequencies.flatMap((frequency, k) =>
      frequency > last + step / 2
        ? { frequency: (last = frequency), s11: run.s11[k]!, s21: run.s21?.[k] }
        : [],
    ),
  );
  return {
    frequencies: kept.map(({ frequency }) => frequency),
    s11: kept.map(({ s11 }) => s11),
    s21: runs[0]!.s21 && kept.map(({ s21 }) => s21!),
  };
}

/** Exact zeros are what it prints where it cannot measure. They would be read as a perfect 50 Ω. */
function withoutZeros({ frequencies, s11, s21 }: RawSweep): RawSweep {
  const isMeasured = (_: unknown, k: number) =>
    !isZero(s11[k]!) || (s21 !== undefined && !isZero(s21[k]!));
  return {
    frequencies: frequencies.filter(isMeasured),
    s11: s11.filter(isMeasured),
    s21: s21?.filter(isMeasured),
    unmeasured: frequencies.filter((f, k) => !isMeasured(f, k)),
  };
}

export async function openShell(channel: Channel): Promise<Device> {
  async function ask(command: Command, total = QUICK) {
    await channel.send(bytesOf(`${command}\r`));
    const echo = command.length + 2;
    try {
      // Rows come only after the sweep, and then without a pause.
      const reply = await channel.take(
        (text) => replyLength(text, command),
        { total, gap: ({ length }) => (length > echo ? QUICK : total) },
        echo,
      );
      return linesOf(reply, command);
    } catch (error) {
      if (isFault(error, 'cut') && !(await channel.drain(0)).includes(command)) fail('garbled');
      throw error;
    }
  }

  const known = async (command: 'version' | 'info') => {
    const lines = await ask(command);
    return isUnknownCommand(lines, command) ? [] : lines;
  };
  const version = await known('version');
  const info = await known('info');
  // Its rows look just like reflections.
  if (/tinysa/i.test([...version, ...info].join())) fail('spectrum');

  // Before the first scan, which overwrites the number of points.
  const ownPlan = planIn(await ask('sweep'));
  const bandwidth = bandwidthIn(await ask('bandwidth'));
  /** It may first finish a sweep of its own. */
  const slowly = (points: number) =>
    bandwidth ? 3000 + 1000 * (points + (ownPlan?.points ?? 0)) * (0.02 + 5 / bandwidth) : 60_000;

  let cal = { isOn: false, at: 0 };
  const readCal = async () =>
    (cal = {
      isOn: (await ask('cal', slowly(RUN))).join().includes("cal'ed"),
      at: performance.now(),
    });
  await readCal();

  /** It falls back by the replies, since forks number their versions as they please. */
  let way: 'mask' | 'data' | 'watch' = 'mask';
  let longest = RUN;
  let takesFew = true;
  let hasSwept = false;
  let hasMaskWorked = false;
  const fewestPoints = () => (takesFew ? 2 : longest);

  async function readBack(run: Plan, withS21: boolean, count?: number): Promise<RawSweep> {
    const listed = rowsOf(await ask('frequencies', slowly(RUN)), 1).map(([f]) => f!);
    // They print all their rows, however few were scanned.
    const frequencies = checkedFrequencies(listed.slice(0, count), run);
    const data = async (port: 0 | 1) => {
      const rows = rowsOf(await ask(`data ${port}`, slowly(RUN)), 2);
      if (rows.length < frequencies.length) fail('cut');
      return frequencies.map((_, k) => complexAt(rows[k]!, 0));
    };
    return { frequencies, s11: await data(0), s21: withS21 ? await data(1) : undefined };
  }

  async function scan(run: Plan, withS21: boolean): Promise<RawSweep> {
    const { start, stop, points } = run;
    hasSwept = true;
    if (way === 'watch') {
      await ask(`sweep ${start} ${stop}`);
      await ask('resume');
      await channel.wait(TWO_SWEEPS);
      return readBack(run, withS21);
    }
    const command =
      `scan ${start} ${stop} ${points}${way === 'data' ? '' : withS21 ? ' 7' : ' 3'}` as const;
    const lines = await ask(command, slowly(points));
    const isUnknown = isUnknownCommand(lines, command);
    if (isUnknown || isUsage(lines)) {
      way = isUnknown || way === 'data' ? 'watch' : 'data';
      return scan(run, withS21);
    }
    if (way === 'data') {
      if (rowsOf(lines, 1).length > 0) fail('garbled');
      return readBack(run, withS21, points);
    }
    const rows = rowsOf(lines, withS21 ? 5 : 3);
    const frequencies = rows.map(([f]) => f!);
    // Some firmware takes the mask and prints no rows, or frequencies that are not those asked for.
    if (!hasMaskWorked && (rows.length !== points || !isOnGrid(frequencies, run))) {
      way = 'data';
      return scan(run, withS21);
    }
    if (rows.length !== points) fail(rows.length < points ? 'cut' : 'garbled');
    hasMaskWorked = true;
    return {
      frequencies: checkedFrequencies(frequencies, run),
      s11: rows.map((row) => complexAt(row, 1)),
      s21: withS21 ? rows.map((row) => complexAt(row, 3)) : undefined,
    };
  }

  async function sweep(wanted: Plan, options: SweepOptions): Promise<RawSweep> {
    if (performance.now() - cal.at > CAL_MILLISECONDS) await readCal();
    const plan = { ...wanted, points: Math.max(fewestPoints(), wanted.points) };
    const runs: RawSweep[] = [];
    try {
      for (const run of runsOf(plan, longest)) {
        if (options.isCancelled()) fail('cancelled');
        runs.push(await scan(run, options.withS21));
      }
    } catch (error) {
      if (!isFault(error, 'refused')) throw error;
      const limit = Number(/exceeds range (\d+)/.exec(error.message)?.[1]);
      if (limit >= 2 && limit < Math.min(longest, plan.points)) longest = limit;
      else if (takesFew && plan.points < longest) takesFew = false;
      else throw error;
      return sweep(wanted, options);
    }
    return withoutZeros(
      joinedRuns(runs, runs.length > 1 ? (plan.stop - plan.start) / (plan.points - 1) : 1),
    );
  }

  const name = modelIn(info);
  const highest = HIGHEST.find(([model]) => model.test(name))?.[1] ?? 1.5e9;
  return {
    name,
    firmware: (version[0] ?? '').replace(/[^ -~]/g, '').slice(0, 40),
    ownPlan,
    // It checks no range itself, so its own sweep is believed where that reaches further.
    reach: {
      start: Math.min(LOWEST_HERTZ, ownPlan?.start ?? Infinity),
      stop: Math.max(highest, ownPlan?.stop ?? 0),
    },
    isCorrecting: () => cal.isOn,
    fewestPoints,
    sweep,
    async resynchronise() {
      if ((await familyOn(channel)) !== 'shell') fail('unknown');
    },
    async leave() {
      if (!hasSwept) return;
      if (ownPlan) {
        const { start, stop, points } = ownPlan;
        if (isUsage(await ask(`sweep ${start} ${stop} ${points}`)))
          await ask(`sweep ${start} ${stop}`);
      }
      await ask('resume');
    },
  };
}
