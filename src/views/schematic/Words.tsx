import { cssColour } from '../../ui/colours';
import { DETAIL_FONT, MAIN_FONT, type SchematicLayout } from './layout';

export interface WordsProps {
  readonly x: number;
  readonly lines: SchematicLayout['lines'];
  readonly main: string;
  readonly details: string;
  readonly colour: string;
  readonly anchor?: 'start' | 'end';
}

export function Words({ x, lines, main, details, colour, anchor }: WordsProps) {
  return (
    <g textAnchor={anchor ?? 'middle'}>
      <text
        x={x}
        y={details ? lines.main : lines.details}
        fontSize={MAIN_FONT}
        fill={cssColour(colour)}
      >
        {main}
      </text>
      {details && (
        <text x={x} y={lines.details} fontSize={DETAIL_FONT} fill={cssColour('muted')}>
          {details}
        </text>
      )}
    </g>
  );
}
