import type { CSSProperties } from 'react';
import { filesOutOfRange } from '../../network/circuit/measured';
import { valueAt } from '../../network/sweep/quantities';
import { fixed } from '../../text/display';
import type { Plot } from '../../link/view';
import { useView, type State } from '../../state/store';
import { IconButton } from '../../ui/IconButton';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { MoveVertical } from '../../ui/icons';
import { CrossButton } from '../../controls/CrossButton';
import { PlotChoice } from './PlotChoice';
import { curveText, PLOT_LOOKS } from './plots';
import { lookIn } from './power-plots';
import { putPlot } from './stack';

const Value = ({ name, text, colour }: { name: string; text: string; colour: string }) => (
  <span style={{ color: cssColour(colour) }}>
    {name}
    {text}
  </span>
);

/** Each curve's value at the cursor, in the curve's colour. */
function valuesAtCursor(plot: Plot, state: State) {
  const look = lookIn(plot, state);
  const { design } = state;
  const { curves } = look;
  if (filesOutOfRange(design).length > 0) return 'no data here';
  const values = curves.map(({ name, colour, quantity, place }) => {
    const value = valueAt(quantity, design, design.frequency);
    // Four values have room only in short.
    const [words, text] =
      place !== undefined
        ? [name, look.text(value)]
        : curves.length > 2
          ? [name.replaceAll('|', ''), fixed(value, 1)]
          : [name, curveText(look, value)];
    return (
      <Value
        key={name}
        name={
          words === look.label || (curves.length === 1 && place === undefined) ? '' : `${words} `
        }
        text={text}
        colour={colour}
      />
    );
  });
  return [look.aside && <Value key="aside" name="" text={look.aside} colour="muted" />, ...values];
}

interface Props {
  readonly plots: readonly Plot[];
  readonly place: number;
  readonly style: CSSProperties;
  readonly onAxis: () => void;
}

export function PlotHeader({ plots, place, style, onAxis }: Props) {
  const plot = plots[place]!;
  const look = PLOT_LOOKS[plot];
  const isTyped = useView('axes')[plot] !== undefined;
  return (
    <div className="row plot-header" style={style} role="group" aria-label={`${look.label} plot`}>
      <PlotChoice
        label={`Quantity of plot ${place + 1}`}
        {...{ plot, plots }}
        onChange={(chosen) => putPlot(place, chosen)}
      />
      <div className={look.curves.length === 0 ? 'plot-values many' : 'plot-values'}>
        <Live as="p">{(state) => valuesAtCursor(plot, state)}</Live>
      </div>
      <IconButton
        className={isTyped ? 'icon typed' : 'icon quiet'}
        label={`Axis of ${look.label}`}
        title="Type the axis’s range"
        onClick={onAxis}
      >
        <MoveVertical />
      </IconButton>
      <CrossButton
        className="icon quiet"
        label={`Remove the ${look.label} plot`}
        disabled={plots.length === 1}
        onClick={() => putPlot(place)}
      />
    </div>
  );
}
