export type FaultCause =
  /** The cable was pulled, or the port failed. */
  | 'unplugged'
  | 'silent'
  | 'unknown'
  | 'garbled'
  | 'cut'
  /** It answered with an error line, which is the detail. */
  | 'refused'
  | 'spectrum'
  | 'bootloader'
  /** The user has left, so the sweep was given up. */
  | 'cancelled';

export class AnalyserFault extends Error {
  readonly kind: FaultCause;

  constructor(kind: FaultCause, detail = '') {
    super(detail);
    this.kind = kind;
  }
}

export function fail(kind: FaultCause, detail?: string): never {
  throw new AnalyserFault(kind, detail);
}

export const isFault = (error: unknown, ...kinds: FaultCause[]): error is AnalyserFault =>
  error instanceof AnalyserFault && (kinds.length === 0 || kinds.includes(error.kind));
