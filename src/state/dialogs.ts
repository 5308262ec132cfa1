import { create } from 'zustand';

export type DialogName = 'three-measurements' | 'match' | 'optimise' | 'parts' | 'help' | 'embed';

export const useDialog = create<DialogName | null>(() => null);

export const openDialog = (name: DialogName) => useDialog.setState(name, true);
export const closeDialog = () => useDialog.setState(null, true);
