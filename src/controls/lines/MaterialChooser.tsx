import type { Line } from '../../network/lines/line';
import { MEDIUM_NAMES } from '../../text/line-text';
import { Segmented } from '../../ui/Segmented';
import { BoardFields } from './BoardFields';
import { CableChooser } from './CableChooser';
import { withCable, type Draft } from '../../network/matching/material-draft';

const MEDIA = Object.entries(MEDIUM_NAMES) as [Line['medium'], string][];

interface Props {
  readonly draft: Draft;
  /** With a cable's length, where a measurement gave one. */
  readonly onChange: (draft: Draft, len?: number) => void;
}

/** What a line is made of. */
export function MaterialChooser({ draft, onChange }: Props) {
  const { medium, cable, board, unit } = draft;
  return (
    <div className="material">
      <Segmented
        label="Medium"
        options={MEDIA}
        value={medium}
        onChange={(chosen) => onChange({ ...draft, medium: chosen, isCableWhole: true })}
      />
      {medium === 'cable' && (
        <CableChooser
          value={cable}
          isInFeet={unit !== 'm'}
          onChange={(own, len) => onChange(withCable(draft, own), len)}
        />
      )}
      {(medium === 'microstrip' || medium === 'cpwg') && (
        <BoardFields
          value={board}
          hasGap={medium === 'cpwg'}
          unit={unit}
          onChange={(change, typed = unit) =>
            onChange({ ...draft, board: { ...board, ...change }, unit: typed })
          }
        />
      )}
    </div>
  );
}
