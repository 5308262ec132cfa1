import type { Subcircuit } from '../circuit/design';
import type { Kind } from './kind';

// Kinds that hold chains. What they do follows from those, in `circuit/fold.ts`.

type BranchValues = { of: Subcircuit };
type GroupValues = BranchValues & { common?: Subcircuit; beside?: Subcircuit };

const of = { type: 'circuit', label: 'Parts', name: 'circuit' } as const;

const branch = (name: string): Kind<BranchValues> => ({
  name,
  group: null,
  parameters: { of },
  start: () => ({}),
  path: 'grows',
});

const group: Kind<GroupValues> = {
  name: 'Group',
  group: null,
  parameters: {
    of,
    common: { ...of, label: 'In its ground lead', optional: true },
    beside: { ...of, label: 'Beside it', optional: true },
  },
  start: () => ({}),
};

export const nestedKinds = {
  'series-branch': branch('Series branch'),
  'shunt-branch': branch('Shunt branch'),
  group,
};
