/** Input that cannot be used. The message names the cause and is meant for the user. */
export class Refusal extends Error {
  override readonly name = 'InputError';
}

export function refuse(message: string): never {
  throw new Refusal(message);
}

/** Runs `read`, and hands a refusal's message to `onRefusal`. Other errors are faults, and pass. */
export function attempt<T, U>(read: () => T, onRefusal: (message: string) => U): T | U {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return onRefusal(error.message);
    throw error;
  }
}

/** Someone's text, shortened and in quotes. */
export const quoted = (text: string) => `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;

/** Where a refusal needs no word: a slider simply stops at it. */
export const unlessRefused = (act: () => void) => attempt(act, () => {});
