import { rememberLast } from '../../math/remember';
import { isAmplifier } from '../../network/amplifier/active';
import type { Design } from '../../network/circuit/design';
import { refuse } from '../../text/refusal';
import type { Snapshot } from '../../link/link';
import { MAX_PLOTS, type AxisRange, type Plot } from '../../link/view';
import { useSettled } from '../../state/derived';
import { setView, useStore } from '../../state/store';

export const PLOT_OF_GOAL = {
  loss: 'loss',
  vswr: 'vswr',
  gain: 'gain',
  nf: 'noise-figure',
  mu: 'mu',
  s22: 's22',
} as const;

const OF_LOAD: readonly Plot[] = ['vswr', 'loss', 'impedance'];

const listOnce = rememberLast((...plots: Plot[]) => plots);

/** Its matches are plotted if they have goals, as far as there is room. */
function ofAmplifier({ goals }: Design) {
  const hasGoal = (plot: Plot) => goals.some(({ quantity }) => PLOT_OF_GOAL[quantity] === plot);
  const matches = (['vswr', 's22'] as const).filter(hasGoal);
  const plots: Plot[] = ['gain', 'noise-figure', hasGoal('mu') ? 'mu' : 'k', ...matches];
  return listOnce(...plots.slice(0, MAX_PLOTS));
}

const alone = rememberLast((plot: Plot) => [plot]);

/** The plots on show, from the top. */
export const plotsOf = ({ design, view }: Snapshot): readonly Plot[] =>
  view.space === 'bench'
    ? (view.plots ?? (isAmplifier(design) ? ofAmplifier(design) : OF_LOAD))
    : alone(view.plot);

export const usePlots = () => useSettled(plotsOf);

/** Without a plot, it removes the one at that place. */
export function putPlot(place: number, ...plot: [Plot] | []) {
  setView({ plots: plotsOf(useStore.getState()).toSpliced(place, 1, ...plot) });
}

export function setAxisEnd(plot: Plot, end: keyof AxisRange, value: number | undefined) {
  const { [plot]: old, ...others } = useStore.getState().view.axes;
  const { min, max }: AxisRange = { ...old, [end]: value };
  if ((min ?? -Infinity) >= (max ?? Infinity)) refuse('The axis must end above its start.');
  setView({ axes: (min ?? max) === undefined ? others : { ...others, [plot]: { min, max } } });
}
