import { RAIL_GAP } from '../../controls/schematic/symbols';
import type { Amplitude } from '../../link/view';
import type { Element } from '../../network/design';
import { isLine } from '../../network/element';
import { flowOf, type Flow } from '../../network/power/flow';
import type { State } from '../../state/store';
import { verdictOn } from '../../state/stress';
import { shortQuantity } from '../../text/display';
import { AMPLITUDE_NAMES, measureText } from '../../text/power-text';
import { cssColour } from '../../ui/colours';
import { DETAIL_FONT, type SchematicLayout } from './layout';
import { Words } from './Words';

const WARNING = 'M0-6.5l6.5 11.5h-13zM0-2.5v4m0 1v1.3';

const OverRating = ({ x }: { x: number }) => (
  <g data-mark="over-rating" transform={`translate(${x + 20} 20)`}>
    <title>Over its rating</title>
    <path
      d={WARNING}
      fill="none"
      stroke={cssColour('danger')}
      strokeWidth={1.4}
      strokeLinejoin="round"
    />
  </g>
);

const voltsAndAmps = ({ volts, amps }: Flow['load'], amplitude: Amplitude) =>
  `${measureText('volts', volts, amplitude)} · ${measureText('amps', amps, amplitude)}`;

function partWords(element: Element, part: Flow['load'], amplitude: Amplitude) {
  if (element.bypassed) return { main: '', details: '' };
  const watts = measureText('watts', Math.abs(part.watts));
  return {
    main: part.watts < 0 ? `adds ${watts}` : `${watts} heat`,
    details: Number.isNaN(part.volts)
      ? 'inside unknown'
      : // A line's are the greatest along it.
        (isLine(element) ? '≤ ' : '') + voltsAndAmps(part, amplitude),
  };
}

/** Under the circuit: where the available power goes, and what each part has to stand. */
export function powerCaptions(
  { middles, powerLines: lines, margin, width }: SchematicLayout,
  state: State,
) {
  const {
    design,
    view: { amplitude },
  } = state;
  const flow = flowOf(design);
  if (typeof flow === 'string')
    return (
      <Words isSmall x={margin} anchor="start" lines={lines} main="" details={flow} colour="ink" />
    );
  const watts = (value: number) => measureText('watts', value);
  return (
    <>
      <Words
        isSmall
        x={margin}
        anchor="start"
        lines={lines}
        colour="ink"
        main={`${shortQuantity(flow.available, 'W', 4)} available`}
        details={`${watts(flow.reflected)} reflected`}
      />
      {design.elements.slice(0, middles.length).map((element, index) => {
        const [x, verdict] = [middles[index]!, verdictOn(state, index)];
        const over = verdict?.isOver ? verdict.measure : null;
        return (
          <g key={index}>
            <Words
              isSmall
              {...{ x, lines }}
              colour={over === 'watts' ? 'danger' : 'ink'}
              detailColour={over && over !== 'watts' ? 'danger' : 'muted'}
              {...partWords(element, flow.parts[index]!, amplitude)}
            />
            {over && <OverRating x={x} />}
          </g>
        );
      })}
      <Words
        isSmall
        x={width - margin}
        anchor="end"
        lines={lines}
        colour="ink"
        main={
          flow.load.watts < 0
            ? `gives ${watts(-flow.load.watts)}`
            : `${watts(flow.load.watts)} delivered`
        }
        details={voltsAndAmps(flow.load, amplitude)}
      />
      <text
        x={margin + 35}
        y={RAIL_GAP - 6}
        fontSize={DETAIL_FONT - 0.5}
        fill={cssColour('muted')}
      >{`V, A ${AMPLITUDE_NAMES[amplitude]}`}</text>
    </>
  );
}
