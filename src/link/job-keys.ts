import { MAX_ELEMENTS } from '../network/circuit/design';
import {
  AIMS,
  DUTY_LIMITS,
  GOAL_QUANTITIES,
  LEVEL_LIMITS,
  MAX_BANDS,
  MAX_DRAWER,
  MAX_PADS,
  MERITS,
  MOST_RUNGS,
  NEEDS,
  Q_LIMITS,
  SERIES_NAMES,
  VSWR_LIMITS,
  WITHIN_LIMITS,
  type Goal,
  type Job,
} from '../network/circuit/job';
import { NOT_NEGATIVE, POSITIVE, type Domain } from '../network/kinds/parameter';
import { CORES } from '../network/windings/cores';
import { attempt, quoted, refuse } from '../text/refusal';
import {
  choiceCodec,
  complexCodec,
  listCodec,
  realCodec,
  type Codec,
  type LeaveOut,
} from './codec';
import { bandCodec } from './data-keys';
import type { KeyTable } from './key-table';
import { labelCodec } from './names';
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

const positive = realCodec(POSITIVE);

/** The states and the goals have a key each, which is repeated. */
export const JOB_KEYS: KeyTable<Omit<Job, 'states' | 'goals'>> = {
  vswrLimit: ['vswr', realCodec(VSWR_LIMITS)],
  bands: ['band', listCodec(bandCodec, MAX_BANDS)],
  within: ['within', realCodec(WITHIN_LIMITS)],
  about: ['about', choiceCodec(['z0', 'load'])],
  target: ['target', complexCodec],
  matchNode: ['match', realCodec({ min: 0, max: MAX_ELEMENTS, whole: true })],
  behind: ['behind', realCodec({ min: 0, max: MAX_ELEMENTS, whole: true })],
  aim: ['aim', choiceCodec(AIMS)],
  most: ['most', realCodec({ min: 1, max: MOST_RUNGS, whole: true })],
  needs: ['needs', listCodec(choiceCodec(NEEDS), NEEDS.length)],
  pads: ['pads', listCodec(choiceCodec(['series', 'shunt']), MAX_PADS)],
  coils: ['coils', listCodec(labelCodec, 20)],
  capacitors: ['capacitors', listCodec(labelCodec, 20)],
  coilDrawer: ['drawer.l', listCodec(positive, MAX_DRAWER)],
  capacitorDrawer: ['drawer.c', listCodec(positive, MAX_DRAWER)],
  cores: ['cores', listCodec(choiceCodec([...CORES.keys()]), CORES.size)],
  via: ['via', realCodec(NOT_NEGATIVE)],
  duty: ['duty', realCodec(DUTY_LIMITS)],
  merit: ['merit', choiceCodec(MERITS)],
  levelDb: ['level', realCodec(LEVEL_LIMITS)],
  series: ['series', choiceCodec(SERIES_NAMES)],
  lmin: ['lmin', positive],
  lmax: ['lmax', positive],
  cmin: ['cmin', positive],
  cmax: ['cmax', positive],
  coilQ: ['ql', realCodec(Q_LIMITS)],
  capacitorQ: ['qc', realCodec(Q_LIMITS)],
};
