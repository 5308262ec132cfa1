import { filesIn, type Link } from '../link/link';
import { thinnedLink } from '../link/thinning';
import type { DataFile } from '../network/data/data-file';
import { urlOf } from '../state/current-link';
import { keepInBrowser } from '../state/files/browser-store';
import { showAlert, type Action } from '../state/notices';
import { counted } from '../text/display';

type Copy = (url: string, note: string) => void;

function copyThinned(link: Link, copy: Copy) {
  const thinned = thinnedLink(link);
  if (thinned) copy(urlOf(thinned.link), `thinned to at most ${counted(thinned.points, 'point')}`);
  else
    showAlert({
      title: 'Even a few points of this data are too much for a link. Save a design file.',
    });
}

/** For a link that has no room for its data. */
export async function offerOtherWays(
  linkNow: () => Link,
  leftOut: readonly DataFile[],
  save: Action,
  copy: Copy,
) {
  const names = leftOut.map(({ name }) => name).join(', ');
  showAlert({
    title: 'The data is too long for a link, so nothing was copied.',
    details: [
      (await keepInBrowser(leftOut))
        ? `${names} is kept in this browser, so a reload loses nothing, but the address would not open it elsewhere.`
        : `The browser would not keep ${names} either, so a reload would lose it.`,
    ],
    actions: [
      save,
      { label: 'Copy a link with fewer points', run: () => copyThinned(linkNow(), copy) },
    ],
    topic: 'copied',
    holds: (state) => filesIn(state).some((file) => leftOut.includes(file)),
  });
}
