import type { Cable } from '../../network/lines/cable';

/** For each way to choose a cable. */
export interface CableProps {
  /** The last that was whole. */
  readonly value: Cable;
  readonly isInFeet: boolean;
  /** Null while it is not complete. A measurement gives the length too. */
  readonly onChange: (cable: Cable | null, len?: number) => void;
}
