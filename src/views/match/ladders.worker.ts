import type { Design } from '../../network/circuit/design';
import type { Aim } from '../../network/matching/aim';
import type { Goal } from '../../network/matching/goal';
import type { LadderProblem } from '../../network/matching/ladders/problem';
import { findingsOf } from '../../network/matching/ladders/rows';
import type { Shape } from '../../network/matching/ladders/shapes';
import { tuneLadder, type Ladder } from '../../network/matching/ladders/tune';

/** The search that is under way. It is sent once. */
export interface LadderSetup {
  readonly problem: LadderProblem;
}

export type LadderTask =
  | { readonly shape: Shape; readonly grown: number[][] }
  | {
      readonly design: Design;
      readonly aim: Aim;
      readonly bands: Goal['bands'];
      readonly ladders: readonly Ladder[];
    };

let problem: LadderProblem;

addEventListener('message', ({ data }: MessageEvent<LadderSetup | LadderTask>) => {
  if ('problem' in data) problem = data.problem;
  else if ('shape' in data) postMessage(tuneLadder(data.shape, data.grown, problem));
  else postMessage(findingsOf(data.design, data.aim, data.bands, problem, data.ladders));
});
