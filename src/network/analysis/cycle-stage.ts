import type { Element } from '../circuit/design';
import { isInUse } from '../circuit/fold';
import type { Analysis, Stage } from './analysis';

/** The L-section that the cycle is about: the selected one, or else the first. */
export function cycleStage({ stages }: Analysis, selected: number | null) {
  const sections = stages.filter(
    (stage): stage is Stage & { element: Element<'l-section'> } =>
      stage.element.kind === 'l-section' && isInUse(stage.element),
  );
  return sections.find(({ index }) => index === selected) ?? sections[0];
}
