import { isRating } from '../../network/problem/limits';
import { boundIn } from '../../controls/BoundNote';
import { dcFaultsOf } from '../../network/amplifier/dc-check';
import { isAmplifier } from '../../network/amplifier/active';
import { designatorOf } from '../../network/circuit/designators';
import { placesOf } from '../../network/circuit/tree';
import { filesOutOfRange } from '../../network/circuit/measured';
import { stabilityQuery } from '../../network/queries/sweep-queries';
import { bandsOrFrequency } from '../../network/sweep/points';
import { createStateSweeper } from '../../network/sweep/states';
import { worstIn } from '../../network/problem/worst';
import { ask } from '../../state/background/ask';
import { analysisOf } from '../../state/derived';
import type { State } from '../../state/store';
import { goalSummaryOf, verdictsOf } from '../../state/verdicts';
import { stabilityWarning } from '../../text/amplifier-text';
import { boundText } from '../../text/bound-text';
import { dcFaultText } from '../../text/dc-text';
import { capitalised, decibels, NO_VALUE, shortQuantity } from '../../text/display';
import {
  figureText,
  GOAL_NAMES,
  goalText,
  rangeText,
  stateName,
  verdictText,
} from '../../text/goal-text';
import { ohmsText } from '../../text/plane-text';
import { figureOf, FIGURES, purposeOf } from '../../views/headline/figures';
import { pinFigureText } from '../../views/headline/pin-figures';
import { caveatOf, subjectOf } from '../../views/headline/subject';
import { sentences, tableOf } from './table';

/** The Bench's three figures, and the input. */
function headlineOf(state: State) {
  const { design, value } = subjectOf(state);
  const s22 = isAmplifier(design) && subjectOf(state, true).value?.worst.s22;
  const hasData = filesOutOfRange(design).length === 0;

  return [
    ...FIGURES[purposeOf(design)]
      .filter(({ quantity }) => quantity || value)
      .map((figure) => ({ label: figure.label, ...figureOf(figure, design, value) })),
    ...(s22
      ? [
          {
            label: 'Output match',
            value: `|S₂₂| ${decibels(s22.value, 1)}`,
            note: value ? 'at worst' : '',
          },
        ]
      : []),
    {
      label: 'Input',
      value: hasData ? ohmsText(analysisOf(state).input, state.design) : NO_VALUE,
      note: `at ${shortQuantity(design.frequency, 'Hz')}`,
    },
  ];
}

/** Each band over all states, and each state over all bands, as in the results file. */
function worstTables(state: State) {
  const { design } = subjectOf(state);
  const { bands } = state.design;
  const sweeps = createStateSweeper()(design, bandsOrFrequency(bands, design.frequency));
  const names = isAmplifier(design)
    ? (['vswr', 'gain', 'nf', 'mu'] as const)
    : (['vswr', 'loss'] as const);
  const table = (what: 'span' | 'state', heading: string, labels: readonly string[]) =>
    tableOf(
      `${heading}s`,
      [heading, ...names.map((name) => `Worst ${GOAL_NAMES[name]}`)],
      labels.length < 2
        ? []
        : labels.map((label, k) => [
            label,
            ...names.map((name) => {
              const worst = worstIn(sweeps, name, { [what]: k });
              return worst ? figureText(name, worst.value) : 'no data';
            }),
          ]),
    );
  return [
    ...table('span', 'Band', bands.map(rangeText)),
    ...table(
      'state',
      'State',
      sweeps.map((_, k) => stateName(design, k)),
    ),
  ];
}

function pinTable(state: State) {
  const { design, view } = state;
  const figures = FIGURES[purposeOf(design)].filter(
    ({ quantity }) => quantity || design.bands.length > 0,
  );
  return tableOf(
    'Pins',
    ['To compare with', ...figures.map(({ label }) => label)],
    view.pins.map((pin, place) => [
      pin.name,
      ...figures.map((figure) => pinFigureText(state, pin, place, figure)),
    ]),
  );
}

export function verdictOf(state: State) {
  const { design } = state;
  const bound = boundIn(state);
  const stability = stabilityWarning(design, ask(stabilityQuery, design).value);
  // The table of stresses has the ratings that are kept.
  const shown = (verdictsOf(state).value ?? []).filter(
    ({ goal, status }) => !isRating(goal) || status !== 'met',
  );
  const goals = shown.map((verdict) => [
    capitalised(goalText(verdict.goal)).replace(/^Μ/, 'μ'),
    figureText(verdict.goal.quantity, verdict.worst?.value),
    capitalised(verdictText(design, verdict)),
  ]);
  return {
    title: goalSummaryOf(state).summary?.title,
    figures: headlineOf(state),
    tables: [
      ...tableOf('Goals', ['Goal', 'Worst', 'Verdict'], goals),
      ...worstTables(state),
      ...pinTable(state),
    ],
    warnings: sentences(
      caveatOf(state),

      stability?.isWarning && stability.text,
      ...dcFaultsOf(design).map((fault) =>
        dcFaultText(design, fault, `${designatorOf(placesOf(design.elements)[fault.device]!)}’s`),
      ),
    ),
    notes: sentences(
      stability?.isWarning === false && stability.text,
      bound && boundText(design, bound),
    ),
  };
}
