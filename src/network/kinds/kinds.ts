import { blockKinds } from './blocks';
import { fileKind } from './file';
import type { Kind } from './kind';
import { lineKinds } from './lines';
import { lumpedKinds } from './lumped';
import { nestedKinds } from './nested';
import { woundKinds } from './wound';

export const LEAF_KINDS = {
  ...lumpedKinds,
  ...lineKinds,
  ...blockKinds,
  ...woundKinds,
  file: fileKind,
};

/** Every kind, by its name in a link. */
export const KIND_TABLE = { ...LEAF_KINDS, ...nestedKinds };

export type KindName = keyof typeof KIND_TABLE;
export type LeafName = keyof typeof LEAF_KINDS;
export type NestedName = keyof typeof nestedKinds;

/** The values that a kind's definition declares. */
export type ValuesOf<Name extends KindName> =
  (typeof KIND_TABLE)[Name] extends Kind<infer V> ? V : never;
