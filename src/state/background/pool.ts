import { range } from 'd3-array';
import { connect, type Connection } from './connect';
import type { Methods } from './serve';

/** Workers that take calls in the order in which they were made. If one fails, all are closed. */
export function createPool<Own extends Methods>(size: number, startWorker: () => Worker) {
  const all = range(size).map(() => connect<Own>(startWorker()));
  const idle = [...all];
  const waiting: ((member: Connection<Own>) => void)[] = [];
  const close = () => all.forEach((member) => member.close());
  const call: Connection<Own>['call'] = async (...given) => {
    const member = idle.pop() ?? (await new Promise<Connection<Own>>((take) => waiting.push(take)));
    const reply = await member.call(...given);
    if (reply === 'failed') close();
    if (waiting.length > 0) waiting.shift()!(member);
    else idle.push(member);
    return reply;
  };
  return { call, close };
}
