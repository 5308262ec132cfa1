import type { DataFile } from '../data/data-file';
import type { PartKind } from '../data/measured-part';
import type { StockPart } from './stock';

/** One choice of a kit. Twins, which differ only in tolerance, are one. */
export interface KitPart {
  readonly kind: PartKind;
  readonly value: number;
  /** The part numbers. */
  readonly numbers: readonly string[];
  /** The names of all that were taken as this part. A kit that an earlier release stored has none. */
  readonly files?: readonly string[];
  /** As the first of the numbers says: in percent, or in henries or farads. */
  readonly tolerance: { readonly tol?: number; readonly pm?: number };
  /** The part alone, as a one-port, under the name of its file. */
  readonly data: DataFile;
}

/** A maker's series of coils or capacitors. */
export interface Kit {
  /** A checksum of its parts, by which a link names it. */
  readonly id: string;
  readonly name: string;
  readonly parts: readonly KitPart[];
  readonly leftOut: readonly { readonly file: string; readonly reason: string }[];
}

export const kitParts = ({ id, parts }: Kit, wanted: PartKind): StockPart[] =>
  parts
    .filter(({ kind }) => kind === wanted)
    .map(({ kind, value, numbers: [part, twin], tolerance, data }) => ({
      kind,
      value,
      values: {
        [kind]: value,
        ...tolerance,
        stock: id,
        part,
        ...(twin && { twin }),
        data,
        nominal: value,
      },
    }));
