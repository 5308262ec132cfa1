import { lazy } from 'react';

const details = () => import('./DataDetails');

export const MeasuredLoadDetails = lazy(async () => ({
  default: (await details()).MeasuredLoadDetails,
}));
export const FileElementDetails = lazy(async () => ({
  default: (await details()).FileElementDetails,
}));
