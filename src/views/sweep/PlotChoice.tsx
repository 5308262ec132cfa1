import { isAmplifier } from '../../network/amplifier/active';
import type { Design } from '../../network/circuit/design';
import { MAX_PLOTS, type Plot } from '../../link/view';
import { useSettled } from '../../state/derived';
import { useStore } from '../../state/store';
import { Menu } from '../../ui/Menu';
import { focusAfterMenu } from '../../ui/popup';
import { PLOT_LOOKS, PLOT_ORDER } from './plots';
import { putPlot, usePlots } from './stack';

/** The few plots that suit a design. */
function suitedPlots(design: Design): Plot[] {
  const ofPower: Plot[] = design.power === null ? [] : ['power', 'volts'];
  if (isAmplifier(design)) return ['gain', 'noise-figure', 'mu', 's', 'vswr'];
  if (design.elements.length === 0)
    return ['vswr', 'return-loss', 'loss', 'impedance', 'magnitude'];
  return ['vswr', 'return-loss', 'loss', 'efficiency', 'impedance', 's21', ...ofPower];
}

/** Those first, and then the rest. */
function plotGroups(isOffered: (plot: Plot) => boolean) {
  const suited = suitedPlots(useStore.getState().design);
  const others = PLOT_ORDER.filter((plot) => !suited.includes(plot));
  return [
    ['For this design', suited.filter(isOffered)],
    ['More', others.filter(isOffered)],
  ] as const;
}

interface Props {
  readonly label: string;
  readonly plot: Plot;
  /** Those on show are not offered again. */
  readonly plots?: readonly Plot[];
  readonly onChange: (plot: Plot) => void;
}

export function PlotChoice({ label, plot, plots = [], onChange }: Props) {
  useSettled(({ design }) => suitedPlots(design).join());
  return (
    <select
      aria-label={label}
      value={plot}
      onChange={({ target }) => onChange(target.value as Plot)}
    >
      {plotGroups((other) => other === plot || !plots.includes(other)).map(([name, group]) => (
        <optgroup key={name} label={name}>
          {group.map((own) => (
            <option key={own} value={own}>
              {PLOT_LOOKS[own].label}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

export function AddPlot() {
  const plots = usePlots();
  const entries = () =>
    plotGroups((plot) => !plots.includes(plot)).flatMap(([name, group]) => [
      name,
      ...group.map((plot) => ({
        label: PLOT_LOOKS[plot].label,
        run() {
          putPlot(plots.length, plot);
          if (plots.length + 1 === MAX_PLOTS) focusAfterMenu('.plot-header:last-child select');
        },
      })),
    ]);
  return plots.length < MAX_PLOTS ? (
    <Menu label="Add plot" entries={entries} />
  ) : (
    <button disabled title={`There can be ${MAX_PLOTS} plots at most`}>
      Add plot
    </button>
  );
}
