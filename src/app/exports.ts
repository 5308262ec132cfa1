import { sweptOf, type Swept } from '../network/sweep/sweeper';
import { counted } from '../text/display';
import { writeDesignFile } from '../link/design-file';
import { thinnedLink } from '../link/thinning';
import { cascadeTouchstone, inputTouchstone, sweepCsv } from '../files/writers/sweep';
import type { Link } from '../link/link';
import { resultsOf } from '../files/writers/results';
import { currentLink, urlOf } from '../state/address-bar';
import { analysisOf } from '../state/derived';
import { showAlert } from '../state/notices';
import { useStore } from '../state/store';
import { download } from '../ui/download';

const JSON_TYPE = 'application/json';

export const saveResults = () =>
  download(
    'smith-sphere-results.json',
    JSON.stringify(resultsOf(analysisOf(useStore.getState())), null, 2),
    JSON_TYPE,
  );

export const saveDesign = () =>
  download('smith-sphere-design.json', writeDesignFile(currentLink()), JSON_TYPE);

function saveSweep(name: string, write: (swept: Swept) => string, type?: string) {
  const swept = sweptOf(useStore.getState().design);
  if (swept.frequencies.length > 0) download(name, write(swept), type);
  else
    showAlert({
      title: 'The sweep has no points to export.',
      details: ['It must share a frequency above 0 Hz with every file in use.'],
    });
}

export const saveCascade = () => saveSweep('smith-sphere-network.s2p', cascadeTouchstone);
export const saveInput = () => saveSweep('smith-sphere-input.s1p', inputTouchstone);
export const saveCsv = () => saveSweep('smith-sphere-sweep.csv', sweepCsv, 'text/csv');

export function withFewerPoints(link: Link, onReady: (url: string, note: string) => void) {
  const thinned = thinnedLink(link);
  if (thinned)
    onReady(urlOf(thinned.link), `thinned to at most ${counted(thinned.points, 'point')}`);
  else
    showAlert({
      title: 'Even a few points of this data are too much for a link. Save a design file.',
    });
}

export { saveSpice } from '../controls/save-spice';
