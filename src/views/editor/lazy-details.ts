import { lazyPart } from '../../ui/lazy-part';

export const loadDetails = () => import('./DataDetails');

export const MeasuredEndDetails = lazyPart(loadDetails, 'MeasuredEndDetails');
export const FileElementDetails = lazyPart(loadDetails, 'FileElementDetails');
export const PartFileDetails = lazyPart(loadDetails, 'PartFileDetails');
