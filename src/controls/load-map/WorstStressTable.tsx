import { PART_MAPS, type MapName } from '../../link/view';
import { elementNames } from '../../network/element';
import { atPower } from '../../network/power/flow';
import { ratingIn } from '../../network/power/stress';
import { PART_MEASURES, worstStressesIn } from '../../scene/map-subject';
import { elementColour } from '../../scene/roles';
import { ask } from '../../state/background/ask';
import { useElements } from '../../state/derived';
import { setView, useDesign, type State } from '../../state/store';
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
}

const Cell = ({ map, index, text, isOver, isShown }: CellProps) => (
  <td>
    <button
      className={isOver ? 'over' : undefined}
      aria-pressed={isShown}
      onClick={() => setView({ map, mapPart: index })}
    >
      {isOver ? `${text}, over` : text}
    </button>
  </td>
);

function rows({ design, view }: State) {
  const { value, isLate } = worstStressesIn(design, view, ask);
  return PART_MAPS.map((map) => {
    const measure = PART_MEASURES[map];
    return (
      <tr key={map} aria-busy={isLate}>
        <th scope="row">
          {measure === 'watts' ? 'Heat' : `${capitalised(map)}, ${AMPLITUDE_NAMES[view.amplitude]}`}
        </th>
        {design.elements.map((element, index) => {
          const worst = atPower(
            measure,
            value?.[index]?.[measure]?.reading ?? NaN,
            design.power ?? 1,
          );
          return (
            <Cell
              key={index}
              {...{ map, index }}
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

/** The most that each part has to stand, for any of the loads. A cell maps its stress. */
export function WorstStressTable() {
  const [names, power] = [elementNames(useElements()), useDesign('power')];
  return (
    <div className="worst-stress">
      <table aria-label="Worst stress on each part" style={{ minWidth: 92 * (names.length + 1) }}>
        <thead>
          <tr>
            <th scope="col">Worst at {shortQuantity(power ?? 1, 'W', 4)}</th>
            {names.map((name, k) => (
              <th key={k} scope="col" title={name} style={{ color: cssColour(elementColour(k)) }}>
                {k + 1} {name}
              </th>
            ))}
          </tr>
        </thead>
        <Live as="tbody">{rows}</Live>
      </table>
    </div>
  );
}
