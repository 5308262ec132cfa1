import type { StoreApi } from 'zustand';

/** The state that live parts are drawn from. The app adds its own fields to this interface. */
export interface State {
  /** True from the start of a drag to its end. */
  readonly dragging: boolean;
  /** The hover group under the pointer. */
  readonly hovered: string | null;
}

type Load<T> = () => Promise<T>;

/** All that the general controls need of the app that they are in. */
interface Host {
  readonly store: Pick<StoreApi<State>, 'getState' | 'getInitialState' | 'subscribe'>;
  readonly hover: (hoverGroup: string | null) => void;
  readonly beginDrag: () => void;
  readonly endDrag: () => void;
  /** Whether the page is in a frame of someone else's. */
  readonly isEmbedded: () => boolean;
  readonly codeAtHand: <T>(load: Load<T>) => T | undefined;
  readonly prefetch: (load: Load<unknown>) => void;
  readonly loadThen: <T>(load: Load<T>, then: (code: T) => unknown) => void;
  readonly whenLoaded: <T>(load: Load<T>, then: (code: T) => unknown) => () => void;
}

export let host: Host;

/** Called once, before anything is drawn. */
export const setHost = (given: Host) => void (host = given);
