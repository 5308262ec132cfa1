import { PART_MAPS, type MapName } from '../../link/view';
import { inOrder, placesOf } from '../../network/circuit/tree';
import { coverageOf } from '../../network/circuit/coverage';
import type { Span } from '../../network/data/data-file';
import { filesOutOfRange } from '../../network/circuit/measured';
import type { Design } from '../../network/circuit/design';
import { chainNames, nameAt } from '../../network/circuit/designators';
import type { Answer } from '../../network/queries/query';
import { worstInBandsQuery } from '../../network/queries/power-queries';
import type { Measure } from '../../network/power/crossing';
import { atPower } from '../../network/power/flow';
import { ratingIn } from '../../network/power/stress';
import { PART_MEASURES, worstStressesIn } from '../../scene/map-subject';
import { elementColour } from '../../scene/roles';
import { ask } from '../../state/background/ask';
import { setCursor } from '../../state/cursor';
import { useElements } from '../../state/derived';
import { setView, useStore, type State } from '../../state/store';
import { spansText } from '../../text/coverage-text';
import { capitalised, shortQuantity } from '../../text/display';
import { AMPLITUDE_NAMES, measureText } from '../../text/power-text';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';

interface CellProps {
  readonly map: MapName;
  readonly index: number;
  readonly text: string;
  readonly isOver: boolean;
  readonly isShown: boolean;
  readonly frequency?: number;
}

const Cell = ({ map, index, text, isOver, isShown, frequency }: CellProps) => (
  <td>
    <button
      className={isOver ? 'over' : undefined}
      aria-pressed={isShown}
      title={frequency ? `At ${shortQuantity(frequency, 'Hz')}` : undefined}
      onClick={() => {
        setView({ map, mapPart: index });
        if (frequency && frequency !== useStore.getState().design.frequency) setCursor(frequency);
      }}
    >
      {isOver ? `${text}, over` : text}
    </button>
  </td>
);

type Readings = Partial<Record<Measure, { reading: number; frequency?: number } | null>>;

function rows({ design, view }: State) {
  const { within, about, bands } = design;
  const { value, isLate }: Answer<readonly Readings[] | null> =
    bands.length > 0 && within !== null
      ? ask(worstInBandsQuery, design, { within, about, bands })
      : worstStressesIn(design, ask);
  return PART_MAPS.map((map) => {
    const measure = PART_MEASURES[map];
    return (
      <tr key={map} aria-busy={isLate}>
        <th scope="row">
          {measure === 'watts' ? 'Heat' : `${capitalised(map)}, ${AMPLITUDE_NAMES[view.amplitude]}`}
        </th>
        {inOrder(placesOf(design.elements)).map(({ element, index }) => {
          const worst = atPower(
            measure,
            value?.[index]?.[measure]?.reading ?? NaN,
            design.power ?? 1,
          );
          return (
            <Cell
              key={index}
              {...{ map, index }}
              frequency={value?.[index]?.[measure]?.frequency}
              text={measureText(measure, worst, view.amplitude)}
              isOver={design.power !== null && worst > (ratingIn(element, measure) ?? Infinity)}
              isShown={view.map === map && view.mapPart === index}
            />
          );
        })}
      </tr>
    );
  });
}

function whereText(design: Design, bands: readonly Span[]) {
  const { judged, isCut } = coverageOf(design, bands);
  if (judged.length > 0) return isCut ? `only ${spansText(judged)}` : 'in band';
  return filesOutOfRange(design).length > 0 ? 'no data' : shortQuantity(design.frequency, 'Hz', 4);
}

/** The most that each part has to stand, for any of the loads. With bands it is over those too. A cell maps its stress, at the frequency where it is worst. */
export function WorstStressTable() {
  const elements = useElements();
  const places = inOrder(placesOf(elements));
  const names = chainNames(elements);
  return (
    <div className="worst-stress">
      <table aria-label="Worst stress on each part" style={{ minWidth: 92 * (places.length + 1) }}>
        <thead>
          <tr>
            <Live as="th" scope="col">
              {({ design }) =>
                `${shortQuantity(design.power ?? 1, 'W', 4)}, ${whereText(design, design.bands)}`
              }
            </Live>
            {places.map(({ element, index, top, label, joined }) => {
              const name = names[index] ?? nameAt({ element, joined });
              return (
                <th
                  key={index}
                  scope="col"
                  title={name}
                  style={{ color: cssColour(elementColour(top)) }}
                >
                  {label}{' '}
                  {name
                    .replace(/capacitor( C)?/, 'C')
                    .replace(/inductor( L)?/, 'L')
                    .replace(/resistor( R)?/, 'R')}
                </th>
              );
            })}
          </tr>
        </thead>
        <Live as="tbody">{rows}</Live>
      </table>
    </div>
  );
}
