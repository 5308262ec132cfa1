import { useDeferredValue } from 'react';
import { recommendedOf } from '../../network/matching/ladders/rows';
import { showKitList, useDialog } from '../../state/dialogs';
import { useLadderSearch } from '../../state/match/ladder-search';
import { RealField } from '../../controls/Quantity';
import { chosenFor } from '../../library/stock';
import { MAX_DRAWER } from '../../network/circuit/job';
import { NOT_NEGATIVE } from '../../network/kinds/parameter';
import { FAMILIES, suitedFamilies } from '../../network/parts/families';
import type { PartKind } from '../../network/data/measured-part';
import { DRAWER_KEYS, recallDrawer, typeDrawer } from '../../state/kits/drawer';
import { useKits } from '../../state/kits/kits';
import { setDesign, useDesign, useStore } from '../../state/store';
import { counted } from '../../text/display';
import { drawerText, readDrawer } from '../../text/drawer-text';
import { stockName } from '../../text/stock-text';
import { Field } from '../../ui/Field';
import { Select } from '../../ui/Select';
import { KitsDialog } from './KitsDialog';

const WORDS = {
  l: { key: 'coils', label: 'Coils', example: '100n, 470n, 2.2u' },
  c: { key: 'capacitors', label: 'Capacitors', example: '47, 100, 220 pF, 1n' },
} as const;

function StockField({ kind }: { kind: PartKind }) {
  const { key, label, example } = WORDS[kind];
  const chosen = useStore(({ design }) => chosenFor(design, kind));
  const drawer = useDesign(DRAWER_KEYS[kind]);
  const kits = useKits() ?? [];
  const offered = [
    ...kits.filter(({ parts }) => parts.some((part) => part.kind === kind)).map(({ id }) => id),
    'drawer',
    ...Object.keys(FAMILIES).filter(
      (id) => FAMILIES[id]!.kind === kind && !FAMILIES[id]!.isEstimate,
    ),
  ];
  const value = chosen.join();
  const options = [...new Set(['', ...offered, value])].map(
    (ids) =>
      [
        ids,
        ids
          ? ids
              .split(',')
              .map((id) => stockName(id, kits))
              .join(' + ')
          : 'Any value, with one Q',
      ] as const,
  );
  const choose = (ids: string) => {
    setDesign({ [key]: ids ? ids.split(',') : [] });
    if (ids === 'drawer') recallDrawer(kind);
  };
  return (
    <>
      <div className="field">
        <span className="field-label">{label}</span>
        <Select label={`${label} to choose from`} {...{ options, value }} onChange={choose} />
      </div>
      {chosen.includes('drawer') && (
        <Field
          wide
          label="At hand"
          name={`${label} in the drawer`}
          placeholder={example}
          text={drawerText(drawer, kind)}
          reading={(typed) => counted(readDrawer(typed, kind, MAX_DRAWER).length, 'value')}
          onCommit={(typed) => typeDrawer(kind, typed)}
        />
      )}
    </>
  );
}

/** For the coils or the capacitors, for as long as they have any value. */
export function FamilySuggestion() {
  const design = useStore((state) => state.design);
  const parts = useLadderSearch(({ listing }) => listing && recommendedOf(listing.rows)?.parts);
  const wanted = Object.entries(suitedFamilies(design, parts)).filter(
    ([key]) => design[key as 'coils'].length === 0,
  );
  if (wanted.length === 0 || design.coilQ === Infinity) return null;
  return (
    <p className="muted">
      Real parts for this job:{' '}
      {wanted.map(([key, id]) => `${key} “${stockName(id)}”`).join(' and ')}.{' '}
      <button
        className="outlined"
        onClick={() => setDesign(Object.fromEntries(wanted.map(([key, id]) => [key, [id]])))}
      >
        Use those
      </button>
    </p>
  );
}

/** It opens after the panel under it, which would otherwise take the focus. */
export function KitList() {
  const isOpen = useDialog('kits');
  const isDue = useDeferredValue(true, false);
  return isOpen && isDue && <KitsDialog />;
}

/** Where the coils and the capacitors come from. */
export function StockFields() {
  const via = useDesign('via');
  return (
    <div className="stack stock">
      <StockField kind="l" />
      <StockField kind="c" />
      <FamilySuggestion />
      <div className="field-pair">
        <button className="adds" aria-haspopup="dialog" onClick={() => showKitList(true)}>
          Makers’ kits…
        </button>
        <RealField
          label="Via"
          name="Inductance of a shunt pad’s via"
          unit="H"
          like={1e-9}
          domain={NOT_NEGATIVE}
          value={via ?? undefined}
          onChange={(henries) => setDesign({ via: henries })}
          onClear={() => setDesign({ via: null })}
        />
      </div>
    </div>
  );
}
