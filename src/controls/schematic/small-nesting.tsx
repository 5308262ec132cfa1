import { max } from 'd3-array';
import type { Element } from '../../network/circuit/design';
import { placesOf } from '../../network/circuit/tree';
import { cssColour } from '../../ui/colours';
import { textSize } from '../../ui/figure/labels';
import { nestedStages } from './nesting';
import { createSketch } from './sketch';
import { colourAt, SketchView } from './SketchView';
import { RAIL_GAP } from './symbols';

const FONT = 10.5;

/** The branches and groups of a small schematic, whose parts have only their numbers. */
export function smallNesting(elements: readonly Element[]) {
  const places = placesOf(elements);
  const textOf = (index: number, isEnd = false) => (isEnd ? '' : places[index]!.label);
  const stages = nestedStages(elements, (index, isEnd) => textSize(textOf(index, isEnd), FONT));
  const ground = Math.max(
    RAIL_GAP,
    max(stages, (stage) => stage?.depth)!,
  );
  return {
    ground,
    above: max(stages, (stage) => stage?.above),
    halves: stages.map((stage) => stage && stage.width / 2),
    draw(middles: readonly number[]) {
      const sketch = createSketch();
      stages.forEach((stage, k) =>
        stage?.draw(sketch, middles[k]! - stage.width / 2, 0, { y: ground, letter: '' }),
      );
      return (
        <>
          <SketchView {...{ sketch, places }} />
          {sketch.parts.map(({ index, isEnd, label: { x, y, width } }, k) => (
            <text
              key={k}
              x={x + width / 2}
              y={y + FONT}
              fill={cssColour(colourAt(places[index]))}
              stroke="none"
            >
              {textOf(index, isEnd)}
            </text>
          ))}
        </>
      );
    },
  };
}
