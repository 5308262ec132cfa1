import type { Channel } from './channel';
import { fail, isFault } from './fault';

export const PROMPT = 'ch> ';

/** A V2 that is busy with a sweep of its own may take five seconds. */
const TRIES = { silent: 6, spoken: 3 };
const ANSWER_MILLISECONDS = 1000;

/** It then answers once for each try. */
const isBinary = (text: string) => /^2+$/.test(text);

/** Ten zeros finish any half-sent binary command, and the shell ignores them. */
export async function settle(channel: Channel) {
  await channel.send(new Uint8Array(10));
  await channel.drain();
}

/** Which family answers a carriage return. No text may go before it: to a binary device a space writes a register. */
export async function familyOn(channel: Channel): Promise<'shell' | 'binary'> {
  let hasSpoken = false;
  for (let tries = 0; tries < (hasSpoken ? TRIES.spoken : TRIES.silent); tries++) {
    try {
      await settle(channel);
      await channel.send(Uint8Array.of(0x0d));
      const answer = await channel.take(
        (text) => (isBinary(text) || text.endsWith(PROMPT) ? text.length : 0),
        { total: ANSWER_MILLISECONDS },
      );
      const more = await channel.drain(tries > 0 ? 300 : 50);
      if ((answer + more).endsWith(PROMPT)) return 'shell';
      if (isBinary(answer + more)) return 'binary';
      hasSpoken = true;
    } catch (error) {
      if (!isFault(error, 'silent', 'cut', 'garbled')) throw error;
      hasSpoken ||= error.kind !== 'silent';
    }
  }
  return fail(hasSpoken ? 'unknown' : 'silent');
}
