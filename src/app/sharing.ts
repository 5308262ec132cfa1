import { currentLink, urlOf } from '../state/current-link';
import { counted } from '../text/display';
import { fitData } from '../link/link';
import { loadThen } from '../state/load-then';
import { withdraw } from '../state/notices';
import { copyText } from '../controls/clipboard';

type Exports = typeof import('./exports');

const loadExports = () => import('./exports');

export const withExports = (use: (exports: Exports) => unknown) => loadThen(loadExports, use);

const loadTooLong = () => import('./too-long');

/** Some chat and mail programs cut a message at about this length. */
const SAFE_LENGTH = 2000;

const saveAction = {
  label: 'Save a design file',
  run: () => withExports(({ saveDesign }) => saveDesign()),
};

function copyAddress(what: string, text: string) {
  withdraw('copied');
  const hint = `It has ${counted(text.length, 'character')}, and chat programs may cut it. A design file travels whole.`;
  void copyText(
    what,
    text,
    text.length > SAFE_LENGTH
      ? { details: [hint], actions: [saveAction], topic: 'copied', endsWith: 'edit' }
      : {},
  );
}

/** Copies the design's address, or text made from it. It never leaves data out unasked. */
export function copyLink(linkNow = currentLink, what = 'Link', wrap = (url: string) => url) {
  const link = linkNow();
  const { leftOut } = fitData(link);
  if (leftOut.length === 0) return copyAddress(what, wrap(urlOf(link)));
  loadThen(loadTooLong, ({ offerOtherWays }) =>
    offerOtherWays(linkNow, leftOut, saveAction, (url, note) =>
      copyAddress(`${what}, ${note},`, wrap(url)),
    ),
  );
}
