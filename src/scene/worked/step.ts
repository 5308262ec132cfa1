import type { Plane } from '../../math/point';
import type { Formula } from '../../text/tex';
import type { Mark } from '../marks';

export interface Step {
  readonly title: string;
  /** What is to be done. It gives nothing away. */
  readonly task: string;
  /** What comes of it. A sheet without the answers leaves this out. */
  readonly outcome?: string;
  readonly formulas: readonly Formula[];
  /** Whether its formulas alone would give the answer away. */
  readonly isTelling?: boolean;
  /** What is then read off the chart, in one row. */
  readonly readings?: readonly Formula[];
  readonly marks?: readonly Mark[];
}

export interface Working {
  readonly title: string;
  readonly problem: string;
  /** The problem's numbers, which a sheet without the answers keeps. */
  readonly given?: readonly Formula[];
  readonly plane: Plane;
  /** Whether its picture is the Smith chart with the outer scales, or a frame that holds all the marks. */
  readonly hasScales?: boolean;
  /** Half the width of a frame about the chart's centre, where fitting the marks would shrink the chart. */
  readonly span?: number;
  readonly hasAdmittances?: boolean;
  readonly steps: readonly Step[];
  readonly hasNoChart?: boolean;
}

/** One problem's workings. A string says why there is none. */
export interface Sheet {
  readonly title: string;
  readonly workings: readonly (Working | string)[];
  readonly hasAnswers: boolean;
}

/** What belongs in each blank of a worksheet, with no chart. */
export const asKey = (working: Working): Working => ({
  ...working,
  hasNoChart: true,
  steps: working.steps.map(({ title, outcome = '', formulas, readings = [] }) => ({
    title,
    task: outcome,
    formulas: [],
    readings: [
      ...new Map(
        [...formulas, ...readings].map(({ symbol, value }) => [symbol, { symbol, value }]),
      ).values(),
    ],
  })),
});

export const stepGroup = (place: number) => `step-${place + 1}`;

/** The marks of all steps. Each step's light up together, and none can be dragged. */
export const marksOf = ({ steps }: Working): Mark[] =>
  steps.flatMap(({ marks = [] }, place) =>
    marks.map((mark) => ({
      ...mark,
      id: `${stepGroup(place)}-${mark.id}`,
      hoverGroup: stepGroup(place),
      handle: undefined,
    })),
  );

/** What a worksheet shows of a step. It asks for nothing twice. */
export function asQuestion(step: Step): Step {
  const formulas = step.isTelling ? [] : step.formulas;
  const readings = step.readings?.filter(
    ({ symbol }) => !formulas.some((one) => one.symbol === symbol),
  );
  return { ...step, outcome: undefined, formulas, readings };
}
