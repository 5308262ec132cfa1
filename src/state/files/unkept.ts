import { create } from 'zustand';

/** The checksums of data that fits neither in the link nor in the browser's storage. */
export const useUnkept = create<readonly string[]>(() => []);
