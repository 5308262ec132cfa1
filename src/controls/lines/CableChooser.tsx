import { useState } from 'react';
import type { Cable } from '../../network/lines/cable';
import { Segmented } from '../../ui/Segmented';
import { CableFit } from './CableFit';
import { CableList } from './CableList';
import { DataSheet } from './DataSheet';
import './lines.css';

const WAYS = [
  ['list', 'Listed'],
  ['sheet', 'Data sheet'],
  ['fit', 'Measured'],
] as const;

interface Props {
  /** The last that was whole. */
  readonly value: Cable;
  readonly isInFeet: boolean;
  /** Null while it is not complete. A measurement gives the length too. */
  readonly onChange: (cable: Cable | null, len?: number) => void;
}

export function CableChooser({ value, ...props }: Props) {
  const [way, setWay] = useState<(typeof WAYS)[number][0]>('list');
  return (
    <div className="material">
      <Segmented
        label="Where the cable’s figures come from"
        options={WAYS}
        value={way}
        onChange={(chosen) => {
          setWay(chosen);
          props.onChange(chosen === 'list' ? value : null);
        }}
      />
      {way === 'list' && <CableList value={value} {...props} />}
      {way === 'sheet' && <DataSheet start={value} {...props} />}
      {way === 'fit' && <CableFit start={value} {...props} />}
    </div>
  );
}
