/** Once it has come, the browser's own Print gets the sheet too. */
export const loadPrinting = () => import('./print');
