import { isMdifName, isZipName } from '../../files/kits/limits';
import { MAX_STATES } from '../../network/circuit/job';
import { openFolder, openKit, sharedName } from '../kits/open-kit';
import type { FileUse } from './file-use';
import { openFiles } from './open-files';

/** Zips and folders are kits, and so are an MDIF file of parts, and more two-ports than anyone puts into one design. */
export async function openAny(
  given: readonly File[],
  use: FileUse = 'design',
  folders: readonly FileSystemEntry[] = [],
) {
  if (use !== 'design') return openFiles(given, { use });
  for (const folder of folders) await openFolder(folder);
  for (const zip of given.filter(({ name }) => isZipName(name))) await openKit(zip.name, [zip]);
  const files = given.filter(
    ({ name }) => !isZipName(name) && !folders.some((folder) => folder.name === name),
  );
  const twoPorts = files.filter(({ name }) => /\.s2p$/i.test(name));
  if (
    twoPorts.length > MAX_STATES + 1 ||
    (files.length > 0 && files.every(({ name }) => isMdifName(name)))
  )
    await openKit(sharedName(files), files, () => openFiles(files));
  else if (files.length > 0) await openFiles(files);
}
