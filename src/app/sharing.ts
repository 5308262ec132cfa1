import { fitData } from '../formats/link/link';
import { currentLink, urlOf } from '../state/address-bar';
import { withCode } from '../state/lazy-code';
import { showAlert } from '../state/notices';
import { copyText } from '../ui/hand-over';

type Exports = typeof import('./exports');

export const withExports = (use: (exports: Exports) => unknown) =>
  withCode(() => import('./exports'), use);

/** Copies the design's address, or text made from it. It never leaves data out unasked. */
export function copyLink(link = currentLink(), what = 'Link', wrap = (url: string) => url) {
  const { leftOut } = fitData(link);
  if (leftOut.length === 0) return void copyText(what, wrap(urlOf(link)));
  showAlert({
    title: 'The data is too long for a link, so nothing was copied.',
    details: [
      `${leftOut.map(({ name }) => name).join(', ')} is kept in this browser, so a reload loses nothing, but the address would not open it elsewhere.`,
    ],
    actions: [
      { label: 'Save a design file', run: () => withExports(({ saveDesign }) => saveDesign()) },
      {
        label: 'Copy a link with fewer points',
        run: () =>
          withExports(({ withFewerPoints }) =>
            withFewerPoints(link, (url, note) => void copyText(`${what}, ${note},`, wrap(url))),
          ),
      },
    ],
  });
}
