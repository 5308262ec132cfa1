import { randomLcg } from 'd3-random';
import { toleranceOf, type Design } from '../design';
import { shareAtVswr } from '../mismatch';
import type { Reflections } from '../sweep/band';
import { reflectedPower } from '../sweep/series';
import { createSweeper, type Swept } from '../sweep/sweeper';
import { atMost, coarse, createJudge, type Goal } from './goal';
import { variablesOf, withVariables } from './variables';

/** The same builds every time: each value is spread evenly over its tolerance. */
function* builds(design: Design, count: number): Generator<Design> {
  const random = randomLcg(1956);
  const spread = variablesOf(design.elements).flatMap((variable) => {
    const percent = toleranceOf(design.elements[variable.index]!) ?? 0;
    return percent > 0 ? { variable, percent } : [];
  });
  for (let k = 0; k < count; k++) {
    yield withVariables(
      design,
      spread.map(({ variable, percent }) => ({
        ...variable,
        value: variable.value * (1 + (percent / 100) * (2 * random() - 1)),
      })),
    );
  }
}

const DRAWN_BUILDS = 200;
export const YIELD_BUILDS = 1000;

/** Where the input lands in each build. */
export function inputSpread(design: Design): Reflections {
  const [sweep, frequencies] = [createSweeper(), Float64Array.of(design.frequency)];
  return Float64Array.from(
    [...builds(design, DRAWN_BUILDS)].flatMap((build) => [...sweep(build, frequencies).input]),
  );
}

/** The least and greatest |Γ|² of the builds, at some of a sweep's points: half of them where it matches. */
export function reflectionEnvelope(design: Design, { frequencies, match }: Swept) {
  const nominal = reflectedPower(match);
  const all = [...frequencies.keys()];
  const points = [
    ...new Set([
      ...atMost(70, all),
      ...atMost(
        70,
        all.filter((point) => nominal(point) < 0.3),
      ),
    ]),
  ].sort((a, b) => a - b);
  const [sweep, chosen] = [
    createSweeper(),
    Float64Array.from(points, (point) => frequencies[point]!),
  ];
  const [least, most] = [points.map(nominal), points.map(nominal)];
  for (const build of builds(design, DRAWN_BUILDS)) {
    const power = reflectedPower(sweep(build, chosen).match);
    points.forEach((_, k) => {
      least[k] = Math.min(least[k]!, power(k));
      most[k] = Math.max(most[k]!, power(k));
    });
  }
  return { points, least, most };
}

/** The share of builds that stay within a VSWR at every frequency of the goal. */
export function yieldOf(design: Design, goal: Goal, vswr: number): number {
  const judge = createJudge(coarse(goal, 41));
  return (
    [...builds(design, YIELD_BUILDS)].filter((build) => judge(build) <= shareAtVswr(vswr)).length /
    YIELD_BUILDS
  );
}
