export const loadOpener = () => import('../state/files/open-any');
