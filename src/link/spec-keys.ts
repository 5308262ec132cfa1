import { GOAL_QUANTITIES, type Goal } from '../network/circuit/design';
import { NOT_NEGATIVE, POSITIVE, type Domain } from '../network/circuit/parameter';
import { attempt, quoted, refuse } from '../text/refusal';
import { choiceCodec, realCodec, type Codec, type LeaveOut } from './codec';
import { writeReal } from './numbers';

export const limitDomain = (quantity: Goal['quantity']): Domain =>
  quantity === 'vswr' ? { min: 1, max: 1e6 } : { min: -300, max: 300 };

const startCodec = realCodec(NOT_NEGATIVE, 'Hz');

export const goalCodec: Codec<Goal> = {
  read(text) {
    const [word = '', sense = '', limit = '', start = '', stop, ...more] = text.split(':');
    if (stop === undefined || more.length > 0)
      refuse('it must have the form quantity:max:limit:start:stop');
    const quantity = choiceCodec(GOAL_QUANTITIES).read(word);
    const goal = {
      quantity,
      sense: choiceCodec(['max', 'min']).read(sense),
      limit: realCodec(limitDomain(quantity)).read(limit),
      start: startCodec.read(start),
      stop: realCodec(POSITIVE, 'Hz').read(stop),
    };
    return goal.stop < goal.start ? refuse('it cannot stop below its start') : goal;
  },
  write: ({ quantity, sense, limit, start, stop }) =>
    [quantity, sense, writeReal(limit, ''), startCodec.write(start), startCodec.write(stop)].join(
      ':',
    ),
};

/** The values of a key that is repeated. Each is all or nothing. */
export function readEach<T>(
  texts: readonly string[],
  noun: 'Pin' | 'State' | 'Goal',
  most: number,
  read: (text: string, place: number) => T,
  leaveOut: LeaveOut,
): T[] {
  const word = noun.toLowerCase();
  if (texts.length > most)
    leaveOut(`Every ${word} from number ${most + 1} on`, `the limit is ${most} ${word}s`);
  return texts.slice(0, most).flatMap((text, place) =>
    attempt(
      () => [read(text, place)],
      (reason) => {
        leaveOut(`${noun} ${place + 1}${noun === 'Goal' ? `, ${quoted(text)},` : ''}`, reason);
        return [];
      },
    ),
  );
}
