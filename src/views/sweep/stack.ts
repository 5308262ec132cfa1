import { rememberLast } from '../../math/remember';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { refuse } from '../../text/refusal';
import type { Snapshot } from '../../link/link';
import type { AxisRange, Plot } from '../../link/view';
import { useSettled } from '../../state/derived';
import { setView, useStore } from '../../state/store';

const USUAL: Record<'load' | 'amplifier' | 'stability', readonly Plot[]> = {
  load: ['vswr', 'loss', 'impedance'],
  amplifier: ['gain', 'noise-figure', 'k'],
  stability: ['gain', 'noise-figure', 'mu'],
};

const alone = rememberLast((plot: Plot) => [plot]);

/** The plots on show, from the top. */
export const plotsOf = ({ design, view }: Snapshot): readonly Plot[] =>
  view.space === 'bench'
    ? (view.plots ??
      USUAL[
        !isAmplifier(design)
          ? 'load'
          : design.goals.some(({ quantity }) => quantity === 'mu')
            ? 'stability'
            : 'amplifier'
      ])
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
