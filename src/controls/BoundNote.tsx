import { isAmplifier } from '../network/amplifier/active';
import { boundQuery } from '../network/queries/bound-query';
import { showsTuner } from '../scene/settings';
import { ask } from '../state/background/ask';
import type { State } from '../state/store';
import { boundText } from '../text/bound-text';
import { Live } from '../ui/live/Live';

/** It holds for a fixed network, and a tuner is set anew for each load. */
export const boundIn = ({ design, view }: State) =>
  design.states.length === 0 || isAmplifier(design) || showsTuner(view)
    ? null
    : ask(boundQuery, design).value;

/** What no network can beat for these states. `bestDb` is the loss of the best that a search has found. */
export const BoundNote = ({ bestDb, className }: { bestDb?: number; className: string }) => (
  <Live>
    {(state) => {
      const bound = boundIn(state);
      return bound && <p className={className}>{boundText(state.design, bound, bestDb)}</p>;
    }}
  </Live>
);
