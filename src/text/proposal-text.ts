import { isAmplifier } from '../network/amplifier/active';
import type { Design, Element } from '../network/circuit/design';
import { kindOf, valuesOf, withValues } from '../network/circuit/element';
import type { RealParameter } from '../network/kinds/parameter';
import { designatorOf, shownNames } from '../network/circuit/designators';
import { areAllMet, isRating, tightest, type Limit, type Verdict } from '../network/problem/limits';
import { instabilityText } from './amplifier-text';
import { whichPart } from './stock-text';
import { placesOf } from '../network/circuit/tree';
import type { Proposal } from '../network/matching/proposal';
import { relayIn } from '../network/tuner/tuner';
import type { Judged } from '../network/problem/worst';
import { capitalised, fixed, listed, shortQuantity } from './display';
import { easingText, figureText, goalText, nounOf, verdictText } from './goal-text';

/** One figure before and after a change. */
export interface Change {
  readonly term: string;
  readonly before: string;
  readonly after: string;
  readonly isWorse?: boolean;
}

const TERMS: Record<Judged, string> = {
  loss: 'Worst loss',
  vswr: 'Worst VSWR',
  gain: 'Least gain',
  nf: 'Worst noise figure',
  mu: 'Least μ in band',
  s22: 'Worst |S₂₂|',
};

function changeOf(
  term: string,
  name: Limit['quantity'],
  before: number | undefined,
  after: number | undefined,
  isMoreBetter: boolean,
): Change {
  const [was, is] = [before, after].map((value) =>
    figureText(name, value, name === 'loss' && !isMoreBetter ? 3 : 2),
  ) as [string, string];
  return { term, before: was, after: is, isWorse: was !== is && after! > before! !== isMoreBetter };
}

/** A miss has as many decimals as it takes to see it. */
function judged({ goal, worst, status }: Verdict) {
  const isNarrow = status === 'missed' && Math.abs(worst!.value - goal.limit) < 0.005;
  return (
    figureText(goal.quantity, worst?.value, isNarrow ? 4 : 2) +
    (status !== 'missed' ? '' : isRating(goal) ? ', too much' : ', missed')
  );
}

export const percentText = (share: number) => `${fixed(100 * share, 1)}%`;

/** "the goal loss ≥ 40 dB at 14 MHz". */
export const goalsText = ({ goals }: Design, numbers: readonly number[]) =>
  `the goal${numbers.length > 1 ? 's' : ''} ${listed(numbers.map((k) => goalText(goals[k]!)))}`;

export function figureChanges(
  design: Design,
  { before, after, harmonics, yields }: Proposal,
): Change[] {
  const names: Judged[] = isAmplifier(design)
    ? ['gain', 'nf', 'vswr', 's22', 'mu']
    : ['loss', 'vswr'];
  return [
    ...names
      .filter((name) => name !== 'nf' || Number.isFinite(before.worst.nf?.value))
      .map((name) =>
        changeOf(
          TERMS[name],
          name,
          before.worst[name]?.value,
          after.worst[name]?.value,
          name === 'gain' || name === 'mu',
        ),
      ),
    ...harmonics.map(({ order, before: was, after: is }) =>
      changeOf(`Loss at the ${order === 2 ? '2nd' : '3rd'} harmonic`, 'loss', was, is, true),
    ),
    ...before.verdicts.map((old, k) => {
      const { goal, worst } = old;
      const next = after.verdicts[k]!;
      const change = changeOf(
        goalText(goal),
        goal.quantity,
        worst?.value,
        next.worst?.value,
        goal.sense === 'min',
      );
      return {
        ...change,
        term: goal.quantity === 'mu' ? change.term : capitalised(change.term),
        before: judged(old),
        after: judged(next),
      };
    }),
    ...(yields
      ? [
          {
            term: 'Yield',
            before: percentText(yields.before),
            after: percentText(yields.after),
            isWorse: yields.after < yields.before,
          },
        ]
      : []),
  ];
}

/** Each value that changes, or that ends at a bound. */
export function valueChanges(design: Design, proposal: Proposal): Change[] {
  const [place = 0, other = 0] = relayIn(design) ?? [];
  const sides = place > other ? ['load', 'input'] : ['input', 'load'];
  const relay = {
    term: 'The relay’s capacitor',
    before: `at the ${sides[0]}`,
    after: `at the ${sides[1]}`,
  };
  return [...changedValues(design, proposal), ...(proposal.isThrown ? [relay] : [])];
}

function changedValues(design: Design, { variables }: Proposal): Change[] {
  const names = shownNames(design);
  return variables.flatMap(({ index, key, value, values, bound }) => {
    const place = placesOf(design.elements)[index]!;
    const { element } = place;
    const which = (own: Element) => whichPart(own) && `, ${whichPart(own)}`;
    const { unit, label } = kindOf(element).parameters[key] as RealParameter;
    const before = shortQuantity(Number(valuesOf(element)[key]), unit, 4) + which(element);
    const after =
      shortQuantity(value, unit, 4) +
      (bound ? `, its ${bound}` : which(withValues(element, { ...values, [key]: value })));
    const isOneOfSeveral = variables.filter((other) => other.index === index).length > 1;
    // How a part is mounted inside a trap says nothing of the trap.
    const name = index === place.top ? names[index]! : designatorOf(place);
    const isOtherPart = values !== undefined && values['stock'] !== valuesOf(element)['stock'];
    return before === after && !isOtherPart
      ? []
      : { term: name + (isOneOfSeveral ? `, ${label}` : ''), before, after };
  });
}

/** What must be said of a proposal in words, if anything. */
export function cautionText(
  design: Design,
  { variables, isThrown, before, after, broken, harmonics, unstableAt, without }: Proposal,
  series?: string,
): string | null {
  const [first] = broken;
  if (first !== undefined) {
    const verdict = after.verdicts[first]!;
    return `No ${series ? `${series} values near these keep` : 'change keeps'} ${isRating(verdict.goal) ? '' : 'the goal '}${goalText(verdict.goal)}: at best it is ${verdictText(design, verdict)}. ${capitalised(easingText(verdict.goal))}${series && series !== 'E96' ? ', or take a finer series' : ''}.`;
  }
  if (unstableAt) return `No values near these keep it as stable: ${instabilityText(unstableAt)}.`;
  if (without)
    return `${cautionText(design, without.nearest, series)} To come so near spoils the band, so this is the best without ${without.goals.length > 1 ? 'those goals' : 'it'}.`;
  if (!areAllMet(after.verdicts)) {
    const obstacle = tightest(after.verdicts)!;
    return `No ${series ? 'values near these' : 'values of these parts'} meet every ${nounOf(obstacle.goal)}. In the way is ${goalText(obstacle.goal)}: at best it is ${verdictText(design, obstacle)}.${series ? ' Optimise first, which looks further.' : ''}`;
  }
  if (variables.length === 0 && !isThrown) return 'Nothing within the parts’ ranges is better.';
  const isRejected = (db: number) => db > (before.worst.loss?.value ?? 0) + 15;
  const isLost = harmonics.some((one) => isRejected(one.before) && one.after < one.before - 1);
  return isLost ? 'It rejects the harmonics less. If they matter, make that a goal first.' : null;
}
