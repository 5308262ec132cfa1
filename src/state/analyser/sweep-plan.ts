import { MOST_LIVE_POINTS, planWithin, type Device, type Plan } from '../../analyser/device';
import type { Design } from '../../network/circuit/design';
import { gridOf, hasSweep, sweepAbout } from '../../network/sweep/grid';
import { grouped, spanText } from '../../text/display';
import { isLive } from './live-load';

/** For a device that does not tell its own sweep, and a design that has none. */
const USUAL_POINTS = 101;

function wantedBy(design: Design, { ownPlan }: Device, last?: Plan): Plan {
  if (design.sweep) return design.sweep;
  // The live data's own range would creep with the devices' rounding.
  if (last && isLive(design.load)) return last;
  if (hasSweep(design) && gridOf(design).frequencies.length > 1) return gridOf(design).sweep;
  return ownPlan && ownPlan.stop > ownPlan.start
    ? ownPlan
    : { ...sweepAbout(design.frequency), points: USUAL_POINTS };
}

/** What to sweep: the design's range and points, or else the device's own. With a note where that cannot be had. */
export function planFor(
  design: Design,
  device: Device,
  last?: Plan,
): { plan: Plan | null; note?: string } {
  const wanted = wantedBy(design, device, last);
  const plan = planWithin(wanted, device.reach);
  const reach = `The ${device.name} reaches from ${spanText(device.reach, 3)}`;
  if (!plan)
    return { plan, note: `${reach}, so it cannot sweep ${spanText(wanted, 4)}. Change the range.` };
  if (plan.start > wanted.start || plan.stop < wanted.stop)
    return { plan, note: `${reach}, so the sweep stops there.` };
  if (plan.points < device.fewestPoints())
    return {
      plan,
      note: `The ${device.name} refuses ${plan.points} points, so the sweep has ${device.fewestPoints()}.`,
    };
  return {
    plan,
    note:
      wanted.points > MOST_LIVE_POINTS
        ? `A live sweep has ${grouped(MOST_LIVE_POINTS)} points at most.`
        : undefined,
  };
}
