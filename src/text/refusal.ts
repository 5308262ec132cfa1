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

/** For another's code, such as a parser: whatever it throws becomes this refusal. */
export function orRefuse<T>(read: () => T, message: string): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse(message);
  }
}

/** The fields of a JSON object. Any other value has none. */
export const jsonFields = (text: string, ifDamaged: string) =>
  orRefuse(() => Object(JSON.parse(text)) as Record<string, unknown>, ifDamaged);

/** Someone's text, shortened and in quotes. */
export const quoted = (text: string) => `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;

/** Where a refusal needs no word: a slider simply stops at it. */
export const unlessRefused = (act: () => void) => attempt(act, () => {});
