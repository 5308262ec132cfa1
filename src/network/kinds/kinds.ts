import { blockKinds } from './blocks';
import { fileKind } from './file';
import type { Kind } from './kind';
import { lineKinds } from './lines';
import { lumpedKinds } from './lumped';

/** Every kind, by its name in a link. */
export const KIND_TABLE = { ...lumpedKinds, ...lineKinds, ...blockKinds, file: fileKind };

export type KindName = keyof typeof KIND_TABLE;

/** The values that a kind's definition declares. */
export type ValuesOf<Name extends KindName> =
  (typeof KIND_TABLE)[Name] extends Kind<infer V> ? V : never;
