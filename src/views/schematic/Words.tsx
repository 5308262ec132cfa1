import { cssColour } from '../../ui/colours';
import { DETAIL_FONT, MAIN_FONT, type SchematicLayout } from './layout';

export interface WordsProps {
  readonly x: number;
  readonly lines: SchematicLayout['lines'];
  readonly main: string;
  readonly details: string;
  readonly colour: string;
  readonly anchor?: 'start' | 'end';
  readonly isSmall?: boolean;
  readonly detailColour?: string;
}

export function Words({
  x,
  lines,
  main,
  details,
  colour,
  anchor,
  isSmall,
  detailColour = 'muted',
}: WordsProps) {
  return (
    <g textAnchor={anchor ?? 'middle'}>
      <text
        x={x}
        y={details ? lines.main : lines.details}
        fontSize={MAIN_FONT - (isSmall ? 1 : 0)}
        fill={cssColour(colour)}
      >
        {main}
      </text>
      {details && (
        <text
          x={x}
          y={lines.details}
          fontSize={DETAIL_FONT - (isSmall ? 0.5 : 0)}
          fill={cssColour(detailColour)}
        >
          {details}
        </text>
      )}
    </g>
  );
}
