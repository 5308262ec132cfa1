import '@fontsource-variable/inter/wght.css';
import '../ui/theme.css';
import '../ui/controls.css';
import '../ui/figure/figure.css';
import { createRoot } from 'react-dom/client';
import { connectAddressBar } from '../state/address-bar';
import { loadOverlaysOnDemand } from '../state/overlays';
import { App } from './App';
import { onShortcut } from './shortcuts';
import './app.css';

loadOverlaysOnDemand();
window.addEventListener('keydown', onShortcut);

const root = document.getElementById('root');
void connectAddressBar().then(() => root && createRoot(root).render(<App />));
