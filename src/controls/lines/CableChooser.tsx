import { useState } from 'react';
import { Segmented } from '../../ui/Segmented';
import { CableFit } from './CableFit';
import { CableList } from './CableList';
import { DataSheet } from './DataSheet';
import type { CableProps } from './cable-props';
import './lines.css';

const WAYS = [
  ['list', 'Listed'],
  ['sheet', 'Data sheet'],
  ['fit', 'Measured'],
] as const;

export function CableChooser(props: CableProps) {
  const [way, setWay] = useState<(typeof WAYS)[number][0]>('list');
  return (
    <div className="material">
      <Segmented
        label="Where the cable’s figures come from"
        options={WAYS}
        value={way}
        onChange={(chosen) => {
          setWay(chosen);
          props.onChange(chosen === 'list' ? props.value : null);
        }}
      />
      {way === 'list' && <CableList {...props} />}
      {way === 'sheet' && <DataSheet {...props} />}
      {way === 'fit' && <CableFit {...props} />}
    </div>
  );
}
