import { lazyPart } from '../ui/lazy-part';

export const loadBench = () => import('./Bench');

export const LazyBench = lazyPart(loadBench, 'Bench');
