import { createElement, useEffect, useReducer, type ComponentType } from 'react';
import { rememberLast } from '../math/remember';
import { host } from './host';

/** A tab in the background paints nothing, so it does not wait. */
const firstPaint = rememberLast(
  () =>
    new Promise((painted) =>
      document.hidden ? painted(null) : requestAnimationFrame(() => setTimeout(painted)),
    ),
);

/** The code, once it is there. It is asked for while `isWanted`. */
export function useCode<T>(load: () => Promise<T>, isWanted = true): T | undefined {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const code = host.codeAtHand(load);
  useEffect(() => {
    if (code || !isWanted) return;
    const stop = firstPaint().then(() => host.whenLoaded(load, renderAgain));
    return () => void stop.then((run) => run());
  }, [load, code, isWanted]);
  return code;
}

/**
 * A component that is empty until its code has come. React's `lazy` would remember a failure for
 * good, and would hold a part back for 300 ms even when its code is at hand.
 */
export function lazyPart<
  Code extends Record<Name, (props: never) => unknown>,
  Name extends string = 'default',
>(load: () => Promise<Code>, name = 'default' as Name) {
  return function Part(props: object) {
    const code = useCode(load);
    return code && createElement(code[name] as unknown as ComponentType, props);
  } as unknown as Code[Name];
}
