import { createKitReader } from '../files/kits/read-kit';
import { isZipName, refuseOversized } from '../files/kits/limits';
import type { Kit } from '../network/parts/kit';
import { kitSummary, leftOutText } from '../text/kit-text';
import { attempt, refuse } from '../text/refusal';
import { baseName, bytesAt } from './inputs';
import type { Host } from './verb';

/** A folder with all that lies in it, or a zip. */
export function kitAt(given: string, host: Host): Kit {
  const reader = createKitReader(baseName(given.replace(/[/\\]+$/, '')));
  const paths = host.listFolder(given);
  const zip = paths ? null : bytesAt(given, host);
  const read = () => {
    refuseOversized(paths?.length ?? 1, 0);
    if (zip) reader.addZip(zip);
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
