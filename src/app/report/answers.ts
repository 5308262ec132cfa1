import type { Snapshot } from '../../link/link';
import { designatorOf } from '../../network/circuit/designators';
import { valuesOf } from '../../network/circuit/element';
import { placesOf } from '../../network/circuit/tree';
import { feederQuery, settingsQuery } from '../../network/queries/answer-queries';
import { partKindOf } from '../../network/parts/stock';
import { isAdjustable, tunerOf } from '../../network/tuner/tuner';
import { showsTuner } from '../../scene/settings';
import { ask } from '../../state/background/ask';
import { diagnosisOf } from '../../state/board';
import { shortQuantity } from '../../text/display';
import { diagnosisText, remedyText } from '../../text/fault-text';
import {
  faultsText,
  feederAdvice,
  NO_SETTING,
  settingFigures,
  settingHeadings,
  settingText,
  statesLeftOutText,
  wastefulText,
} from '../../text/setting-text';
import { UNITS } from '../../text/stock-text';
import { boardPinOf } from '../../state/pins';
import { sentences, tableOf, type Findings } from './table';

// What the tabs Tuner and Board say, while they are open.

export function tunerFindings({ design, view }: Snapshot): Findings | null {
  if (!showsTuner(view) || typeof tunerOf(design) === 'string') return null;
  const rows = ask(settingsQuery, design).value ?? [];
  const lengths = ask(feederQuery, design).value;
  const ranges = placesOf(design.elements)
    .filter(({ element }) => isAdjustable(element))
    .map((place) => {
      const { min = 0, max } = valuesOf(place.element);
      const [from, to] = [min, max].map((value) =>
        shortQuantity(Number(value), UNITS[partKindOf(place.element)!]),
      );
      return `${designatorOf(place)} from ${from} to ${to}`;
    });
  return {
    tables: tableOf(
      'Settings',
      ['Frequency', ...settingHeadings(design)],
      rows.map(({ frequency, best, faultyEnds }) => [
        shortQuantity(frequency, 'Hz', 4),
        ...(best
          ? [
              [
                settingText(design, best),
                ...faultsText({ best, faultyEnds }, design.vswrLimit),
              ].join('; '),
              ...settingFigures(design, best),
            ]
          : [NO_SETTING]),
      ]),
    ),
    warnings: sentences(statesLeftOutText(design), ...rows.map((row) => wastefulText(design, row))),
    notes: sentences(
      `The ranges are ${ranges.join(', ')}.`,
      lengths && feederAdvice(design, lengths).text,
      'All that follows is for the one setting in the schematic.',
    ),
  };
}

export function boardFindings(snapshot: Snapshot): Findings | null {
  const { design, view } = snapshot;
  const found = view.panel === 'board' && diagnosisOf(snapshot)?.value;
  if (!found) return null;
  return {
    tables: [],
    warnings: [`${boardPinOf(snapshot)!.name}: ${diagnosisText(design, found)}`],
    notes: sentences(
      remedyText(design, found),
      'All that follows is for the design, but for the row and the trace of the measurement.',
    ),
  };
}
