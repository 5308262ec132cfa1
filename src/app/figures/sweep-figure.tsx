import { NO_JOB } from '../../network/circuit/job';
import { cursorOf, sweepAxisOf } from '../../network/sweep/axis';
import { axisText } from '../../text/axis-text';
import type { Plot } from '../../link/view';
import type { Design } from '../../network/circuit/design';
import { shownNames } from '../../network/circuit/designators';
import { hasTolerances } from '../../network/circuit/tolerance';
import type { LegendEntry } from '../../scene/legend';
import { stateName } from '../../text/goal-text';
import { lookOf, pinRole, type Look } from '../../scene/roles';
import type { State } from '../../state/store';
import { plain, shortQuantity, spanText, withoutSubscripts } from '../../text/display';
import { againstSource } from '../../text/plane-text';
import { curveLook } from '../../views/sweep/curve-looks';
import { layoutOf } from '../../views/sweep/layout';
import { SweepPlot } from '../../views/sweep/Plot';
import { titleOf } from '../../views/sweep/plots';
import { lookIn } from '../../views/sweep/power-plots';
import { PLOT_OF_GOAL, plotsOf } from '../../views/sweep/stack';

const HEADROOM = { ruler: 4, header: 24 };

const line = (text: string, look: Look): LegendEntry => ({
  text,
  look: { width: 1.75, ...look },
  isPoint: false,
});

const withGoals = (plots: readonly Plot[], { goals }: Design) => [
  ...new Set([...plots, ...goals.map(({ quantity }) => PLOT_OF_GOAL[quantity])]),
];

/** The plots on show, with their legend. A page of a given height has each goal's too. Null for a sweep without a curve. */
export function sweepFigure(state: State, width: number, height?: number) {
  const { design, view } = state;
  const axis = sweepAxisOf(design);
  const plots = height ? withGoals(plotsOf(state), design) : plotsOf(state);
  if (axis.points.length < 2) return null;
  const headroom = view.space === 'bench' || plots.length > 1 ? HEADROOM : undefined;
  const size = {
    width,
    height: height ? Math.max(height, 90 * plots.length) : Math.max(280, 170 * plots.length),
  };
  const looks = plots.map((plot) => lookIn(plot, state));
  const pins = view.layers.pins ? view.pins : [];
  const isReflection = looks.some((look) => look.isReflection);
  // In a stack, a plot's title names its only curve.
  const curves = looks.flatMap((look) =>
    headroom && look.curves.length === 1 && look.aside === undefined ? [] : look.curves,
  );
  const named = new Map(curves.map((curve) => [curve.name, curve]));
  const names = shownNames(design);
  const { goals, bands, markers } = design.vary
    ? { ...NO_JOB, markers: [] }
    : { ...design, ...view };
  const entries = [
    ...[...named].map(([name, curve]) =>
      line(
        curve.part === undefined ? name : `${name} ${withoutSubscripts(names[curve.part]!)}`,
        curveLook(curve, pins.length + design.states.length > 0),
      ),
    ),
    ...pins.map(({ name }, place) =>
      line(withoutSubscripts(name), lookOf({ role: pinRole(place) })),
    ),
    ...(design.states.length > 0
      ? [line(withoutSubscripts(stateName(design, 0)), { colour: 'ink', width: 2 })]
      : []),
    ...design.states.map((_, state) =>
      line(withoutSubscripts(stateName(design, state + 1)), lookOf({ role: 'state', state })),
    ),
    ...(goals.length > 0 ? [line('limit of a goal', { colour: 'danger', width: 2 })] : []),
    line(shortQuantity(cursorOf(design), axis.unit), { colour: 'accent' }),
    ...bands.map((band) => line(spanText(band), { colour: 'accent', width: 0, fill: 0.15 })),
    ...(isReflection
      ? [line(`VSWR ${plain(design.vswrLimit)}`, { colour: 'muted', width: 1, dash: [2, 3] })]
      : []),
    ...(isReflection && hasTolerances(design)
      ? [line('range over the tolerances', { colour: 'step', width: 0, fill: 0.22 })]
      : []),
    ...markers.map((at, k) =>
      line(`M${k + 1} ${shortQuantity(at, 'Hz')}`, { colour: 'step', width: 1, dash: [3, 2] }),
    ),
  ];
  const against = isReflection && withoutSubscripts(againstSource(design));
  const [subject, over] = headroom
    ? ['The sweep', '']
    : [titleOf(looks[0]!), ', over the network’s class'];
  return {
    size,
    entries,
    caption: `${subject} against ${axisText(design)}${over}, ${against || `Z₀ = ${shortQuantity(design.z0, 'Ω')}`}`,
    picture: (
      <SweepPlot
        layout={layoutOf(axis, size, view.shownSpan, plots.length, headroom)}
        {...{ plots, headroom }}
        isInFigure
      />
    ),
  };
}
