import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { surviveTranslation } from '../ui/translation';
import { connectUi } from '../controls/connect-ui';
import { recoverLostCode, prefetch } from '../state/load-then';
import { connectAddressBar } from '../state/open-link';
import { loadOverlaysOnDemand } from '../state/overlays';
import { isEmbedded, useStore } from '../state/store';
import { App } from './App';
import { loadPrinting } from './report/lazy-print';
import { onShortcut } from './shortcuts';
import '@fontsource-variable/inter/wght.css';
import '../ui/theme.css';
import '../ui/controls.css';
import '../ui/fields.css';
import '../ui/menu.css';
import '../ui/layout.css';
import '../ui/figure/figure.css';
import './app.css';
import './notices.css';
import './small-screens.css';
import './touch.css';

connectUi();
surviveTranslation();
recoverLostCode();
loadOverlaysOnDemand();
window.addEventListener('keydown', onShortcut);

const root = document.getElementById('root');
void connectAddressBar().then(() => flushSync(() => root && createRoot(root).render(<App />)));

/** What no one needs at once waits until the views have loaded. */
const SETTLED_MILLISECONDS = 1500;

setTimeout(() => {
  prefetch(loadPrinting);
  if (isEmbedded(useStore.getState())) return;
  prefetch(async () => (await import('./prepare-opening')).prepareOpening());
  if (import.meta.env.PROD) prefetch(async () => (await import('./offline')).keepOffline());
}, SETTLED_MILLISECONDS);
