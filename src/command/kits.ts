import { shortQuantity } from '../text/display';
import { createKitReader } from '../files/kits/read-kit';
import { isMdifName, isZipName, refuseOversized } from '../files/kits/limits';
import type { Snapshot } from '../link/link';
import { suitedFamilies } from '../network/parts/families';
import { bandsOrFrequency } from '../network/problem/points';
import type { Kit } from '../network/parts/kit';
import { kitSummary, leftOutText } from '../text/kit-text';
import { attempt, refuse } from '../text/refusal';
import { hasTouchstoneName } from '../files/readers/touchstone';
import { baseName, bytesAt } from './inputs';
import { jsonText, tableText, type Flags, type Host } from './verb';

/** A folder with all that lies in it, a zip, or an MDIF file. */
export function kitAt(given: string, host: Host): Kit {
  const reader = createKitReader(baseName(given.replace(/[/\\]+$/, '')));
  const paths = host.listFolder(given);
  const whole = paths ? null : bytesAt(given, host);
  const read = () => {
    refuseOversized(paths?.length ?? 1, 0);
    if (whole && (isMdifName(given) || hasTouchstoneName(given)))
      reader.add(baseName(given), whole);
    else if (whole) reader.addZip(whole);
    for (const path of paths ?? []) {
      // A folder above the kit's own may well be a hidden one.
      const inside = path
        .split(/[/\\]/)
        .slice(-2)
        .join('/')
        .replace(/^\.[^/]*\//, '');
      if (isZipName(path)) reader.addZip(bytesAt(path, host));
      else reader.add(inside, reader.isWanted(inside, 0) ? bytesAt(path, host) : null);
    }
    return reader.finish();
  };
  const kit = attempt(read, (reason) => refuse(`${given}: ${reason}`));
  for (const line of [`${kit.name}: ${kitSummary(kit)}.`, ...leftOutText(kit)]) host.tell(line);
  return kit;
}

export function listKit(given: string, flags: Flags, host: Host) {
  const { parts, leftOut } = kitAt(given, host);
  const rows = parts.map(({ kind, value, numbers, tolerance, files }) => ({
    kind,
    value,
    partNumber: numbers[0]!,
    twins: numbers.slice(1),
    tolerance,
    files: files!,
  }));
  host.print(
    flags.json
      ? jsonText({
          parts: rows,
          leftOut: leftOut.map(({ file, reason }) => ({ file, why: reason })),
        })
      : tableText([
          ['value', 'part number', 'files'],
          ...rows.map(({ kind, value, partNumber, twins, files }) => [
            shortQuantity(value, kind === 'l' ? 'H' : 'F', 4),
            [partNumber, ...twins].join(', '),
            files.join(', '),
          ]),
          ...leftOut.map(({ file, reason }) => ['left out', '', `${file}: ${reason}`]),
        ]),
  );
  return true;
}

export function tellWhatKitsLack(kits: readonly Kit[], { design }: Snapshot, host: Host) {
  const usual = suitedFamilies(bandsOrFrequency(design.bands, design.frequency).at(-1)!.stop);
  for (const [wanted, key] of [
    ['l', 'coils'],
    ['c', 'capacitors'],
  ] as const)
    if (
      design[key].length === 0 &&
      !kits.some(({ parts }) => parts.some(({ kind }) => kind === wanted))
    )
      host.tell(
        `No kit has ${key}, so they have any value and no resonance. For typical ones, add &${key}=${usual[key]} to the link.`,
      );
}
