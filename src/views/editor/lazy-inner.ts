import { lazyPart } from '../../ui/lazy-part';

const loadInner = () => import('./InnerCards');

export const InnerCards = lazyPart(loadInner, 'InnerCards');
export const LoadCircuit = lazyPart(loadInner, 'LoadCircuit');
