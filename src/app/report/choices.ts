import { create } from 'zustand';

export const SECTIONS = {
  tuner: 'Tuner',
  board: 'Board',
  verdict: 'Verdict',
  schematic: 'Schematic',
  chart: 'Chart',
  sphere: 'Sphere and matrix',
  plots: 'Plots',
  parts: 'Parts',
  stresses: 'Stresses',
  yield: 'Yield',
  basis: 'Data and models',
  link: 'Link',
};

export type Section = keyof typeof SECTIONS;

/** What the user has left out of the report. It bears on no result, so it is not in the link. */
export const useLeftOut = create<Partial<Record<Section, boolean>>>(() => ({}));
