import { loadBrowserStore } from '../state/address-bar';
import { currentLink, urlOf } from '../state/current-link';
import { counted } from '../text/display';
import { filesIn, fitData } from '../link/link';
import { loadThen } from '../state/load-then';
import { showAlert, withdraw } from '../state/notices';
import { copyText } from '../ui/clipboard';

type Exports = typeof import('./exports');

const loadExports = () => import('./exports');

export const withExports = (use: (exports: Exports) => unknown) => loadThen(loadExports, use);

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
  const names = leftOut.map(({ name }) => name).join(', ');
  const thinAction = {
    label: 'Copy a link with fewer points',
    run: () =>
      withExports(({ withFewerPoints }) =>
        withFewerPoints(linkNow(), (url, note) => copyAddress(`${what}, ${note},`, wrap(url))),
      ),
  };
  loadThen(loadBrowserStore, async ({ keepInBrowser }) =>
    showAlert({
      title: 'The data is too long for a link, so nothing was copied.',
      details: [
        (await keepInBrowser(leftOut))
          ? `${names} is kept in this browser, so a reload loses nothing, but the address would not open it elsewhere.`
          : `The browser would not keep ${names} either, so a reload would lose it.`,
      ],
      actions: [saveAction, thinAction],
      topic: 'copied',
      holds: (state) => filesIn(state).some((file) => leftOut.includes(file)),
    }),
  );
}
