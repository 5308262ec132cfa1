import { useEffect, useId, useRef, useState } from 'react';
import { removedLine } from '../../network/circuit/measured';
import type { Design } from '../../network/circuit/design';
import { isLine } from '../../network/circuit/element';
import type { Cable } from '../../network/lines/cable';
import { CABLES, isSameCable, searchCables } from '../../network/lines/cables';
import { materialOf } from '../../network/circuit/line-synthesis';
import { useSettled } from '../../state/derived';
import { shortQuantity } from '../../text/display';
import { lossText, materialName } from '../../text/material-text';
import type { CableProps } from './cable-props';

/** Cables of the design that are not in the table, so that one's own need be entered only once. */
function ownCables({ elements, load }: Design) {
  const lines = [...elements.filter(isLine).map(({ values }) => values), removedLine(load)];
  const cables = lines.flatMap((line) =>
    line?.medium === 'cable' ? [materialOf(line) as Cable] : [],
  );
  const known = CABLES.map(({ cable }): Cable => cable);
  return cables.filter(
    (cable, k) => ![...known, ...cables.slice(0, k)].some((other) => isSameCable(cable, other)),
  );
}

export function CableList({ value, isInFeet, onChange }: CableProps) {
  const [search, setSearch] = useState('');
  const design = useSettled((state) => state.design);
  const group = useId();
  const list = useRef<HTMLDivElement>(null);
  const rows = [
    ...(search ? [] : ownCables(design)).map((cable) => ({ cable, type: 'in this design' })),
    ...searchCables(search),
  ];
  useEffect(() => {
    const chosen = list.current?.querySelector<HTMLElement>('label:has(:checked)');
    if (chosen) list.current!.scrollTop = chosen.offsetTop - list.current!.offsetTop - 60;
  }, []);

  return (
    <>
      <input
        type="search"
        className="cable-search"
        aria-label="Search cables"
        placeholder="Search: RG-58, LMR-400, ladder line…"
        value={search}
        onChange={({ target }) => {
          setSearch(target.value);
          const [first] = target.value.trim() ? searchCables(target.value) : [];
          if (first) onChange(first.cable);
        }}
      />
      <div ref={list} className="cable-list" role="radiogroup" aria-label="Cables">
        {rows.map(({ cable, type }, k) => (
          <label key={k}>
            <input
              type="radio"
              name={group}
              checked={isSameCable(cable, value)}
              onChange={() => onChange(cable)}
            />
            <strong className="file-name">{materialName(cable)}</strong>
            <span>{lossText(cable, design.frequency, isInFeet)}</span>
            <small>{`${shortQuantity(cable.z0, 'Ω', 4)} · VF ${cable.vf} · ${type}`}</small>
          </label>
        ))}
        {rows.length === 0 && (
          <p role="status">None is listed by that name. Enter it from its data sheet.</p>
        )}
      </div>
      <p className="muted">
        Matched loss at {shortQuantity(design.frequency, 'Hz')}. The model and the figures are Dan
        Maguire’s, AC6LA.
      </p>
    </>
  );
}
