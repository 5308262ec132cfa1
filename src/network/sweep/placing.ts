import { range } from 'd3-array';
import { abs } from '../../math/complex';
import type { Design, Values } from '../circuit/design';
import { createElement, nextId } from '../circuit/element';
import { plainNetwork } from '../circuit/fold';
import { bestFrequency } from './bandwidth';
import { gridFrom, gridOf } from './grid';
import { reflectedPower } from './series';
import { createSweeper, sweptAt } from './sweeper';
import { entryOf, type DataFile } from '../data/data-file';
import { fileOf, filesInUse, filesOutOfRange, isMeasured } from '../circuit/measured';
import { withFiles } from '../circuit/with-files';
import { UNMEASURED } from '../data/port-pair';

/** The ports that a signal is meant for, from 0: one for a load, and two for an element. */
export function usualPorts(file: DataFile): number[] {
  const { ports, portNames = [], frequencies } = file;
  const modes = (pattern: RegExp) =>
    range(ports).filter((port) => pattern.test(portNames[port] ?? ''));
  const differential = modes(/^D\d+(,\d+)?$/);
  const single = modes(/^S\d+$/);
  if (differential.length > 0)
    return (
      differential.length > 1 ? differential : [...single.slice(0, 1), ...differential]
    ).slice(0, 2);
  const isSilent = (row: number, column: number) =>
    frequencies.every((_, point) => abs(entryOf(file, point, row, column)) <= UNMEASURED);
  if (ports === 1) return [0];
  if (ports > 2 || !isSilent(1, 0) || !isSilent(0, 1)) return [0, 1];
  // An analyser that measured only reflections may still save a two-port.
  return [Number(isSilent(0, 0) && !isSilent(1, 1))];
}

/** It goes by its file's name until it is given one. */
export const stateOfFile = (file: DataFile) => ({
  name: '',
  load: { file, port: usualPorts(file)[0]! },
});

export const isLoadFile = (file: DataFile) => usualPorts(file).length === 1;

/** The sweep follows the files, and the frequency moves into their range if it was outside. */
export function followingData(given: Design): Design {
  const design = { ...given, sweep: null };
  if (filesOutOfRange(design).length === 0) return design;
  const { frequencies } = gridOf(design);
  return { ...design, frequency: frequencies[frequencies.length >> 1] ?? design.frequency };
}

/** The first one-port becomes the load, and each two-port an element next to it. */
export function withDataAdded(
  design: Design,
  files: readonly DataFile[],
  values: Values = {},
): Design {
  const load = files.find(isLoadFile);
  const added = files
    .filter((file) => !isLoadFile(file))
    .map((data, k) => {
      const [first = 0, second = 1] = usualPorts(data);
      return createElement(nextId(design) + k, 'file', design, {
        ...values,
        data,
        in: first + 1,
        out: second + 1,
      });
    });
  return followingData({
    ...design,
    elements: [...design.elements, ...added],
    load: load ? { file: load, port: usualPorts(load)[0]! } : design.load,
  });
}

export const withSourceFile = (design: Design, file: DataFile) =>
  followingData({ ...design, source: { file, port: usualPorts(file)[0]! } });

/** The design with another reading of a file in its place, if it has as many ports; otherwise as if just opened. */
export function withDataReplaced(design: Design, old: DataFile, file: DataFile): Design {
  const { source, load, elements, z0 } = design;
  if (old.ports === file.ports) {
    const replaced = withFiles(design, (other) => (other.id === old.id ? file : other));
    return old.frequencies.every((f, k) => f === file.frequencies[k])
      ? replaced
      : followingData(replaced);
  }
  if (source && isMeasured(source) && source.file.id === old.id)
    return withSourceFile(design, file);
  const isLoad = isMeasured(load) && load.file.id === old.id;
  return withDataAdded(
    {
      ...design,
      load: isLoad ? { re: z0, im: 0 } : load,
      elements: elements.filter((element) => fileOf(element)?.id !== old.id),
    },
    [file],
  );
}

/** Shares of the available power that a load takes: next to nothing, and enough to be worth going to. */
const NEXT_TO_NOTHING = 0.1;
const WORTH_GOING = 0.2;

/** Where the load alone matches best, if it reflects nearly everything at the design's frequency; otherwise null. */
export function betterFrequency(design: Design): number | null {
  const bare = { ...design, ...plainNetwork([]) };
  const takenAt = (frequency: number) => 1 - reflectedPower(sweptAt(bare, frequency).match)(0);
  if (takenAt(design.frequency) > NEXT_TO_NOTHING) return null;
  const { frequencies } = gridFrom(null, ...filesInUse(design));
  const best =
    frequencies.length > 1
      ? bestFrequency(bare, createSweeper()(bare, frequencies))
      : design.frequency;
  return takenAt(best) > WORTH_GOING ? best : null;
}
