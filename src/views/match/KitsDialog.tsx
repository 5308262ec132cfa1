import { useMemo, useState } from 'react';
import { showKitList } from '../../state/dialogs';
import { Dialog } from '../../controls/Dialog';
import { TableHead } from '../../ui/TableHead';
import { KIT_LIMITS } from '../../files/kits/limits';
import { isWithin, spanOf } from '../../network/data/data-file';
import { kitParts, type Kit } from '../../network/parts/kit';
import { qualityAt, selfResonance } from '../../network/parts/resonance';
import { asElement } from '../../network/parts/stock';
import { removeKit, useKits } from '../../state/kits/kits';
import { openKit, sharedName } from '../../state/kits/open-kit';
import { setDesign, useDesign, useStore } from '../../state/store';
import { counted, grouped, NO_VALUE, plain, shortQuantity } from '../../text/display';
import { kitSummary } from '../../text/kit-text';
import { UNITS } from '../../text/stock-text';
import { Check } from '../../ui/Check';
import { IconButton } from '../../ui/IconButton';
import { pickFiles } from '../../ui/pick-files';
import { Trash2 } from '../../ui/icons';
import '../../controls/part-table.css';

function PartTable({ kit }: { kit: Kit }) {
  const frequency = useDesign('frequency');
  const rows = useMemo(
    () =>
      [...kitParts(kit, 'c'), ...kitParts(kit, 'l')].map((part) => {
        const { numbers, data } = kit.parts.find((own) => own.data === part.values['data'])!;
        const span = spanOf(data.frequencies);
        const resonance = selfResonance(asElement(part));
        const hasQ = isWithin(span, frequency) && frequency < (resonance ?? Infinity);
        return [
          shortQuantity(part.value, UNITS[part.kind]),
          numbers.join(', '),
          hasQ ? plain(qualityAt(asElement(part), frequency), 3) : NO_VALUE,
          resonance
            ? shortQuantity(resonance, 'Hz', 3)
            : `over ${shortQuantity(span.stop, 'Hz', 3)}`,
        ];
      }),
    [kit, frequency],
  );
  return (
    <table className="part-table" aria-label={`Parts of ${kit.name}`}>
      <TableHead
        of={['Value', 'Part number', `Q at ${shortQuantity(frequency, 'Hz', 4)}`, 'Resonance']}
      />
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} className={column === 1 ? 'part-number' : undefined}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Several kits can serve together. A family or the drawer gives way to the first. */
function setUsed(kit: Kit, kits: readonly Kit[], isOn: boolean) {
  const { design } = useStore.getState();
  for (const [kind, key] of [
    ['l', 'coils'],
    ['c', 'capacitors'],
  ] as const) {
    const others = design[key].filter((id) => id !== kit.id && kits.some((own) => own.id === id));
    if (kit.parts.some((part) => part.kind === kind))
      setDesign({ [key]: isOn ? [...others, kit.id] : others });
  }
}

function KitCard({ kit, kits }: { kit: Kit; kits: readonly Kit[] }) {
  const isUsed = useStore(({ design }) => [...design.coils, ...design.capacitors].includes(kit.id));
  const [isOpen, setOpen] = useState(kit === kits.at(-1));
  return (
    <div className="card stack" role="group" aria-label={kit.name}>
      <div className="row">
        <Check label={kit.name} isOn={isUsed} onChange={(isOn) => setUsed(kit, kits, isOn)} />
        <span className="spacer" />
        <IconButton
          label={`Remove ${kit.name}`}
          onClick={() => (showKitList(false), removeKit(kit))}
        >
          <Trash2 />
        </IconButton>
      </div>
      {kit.leftOut.length > 0 && (
        <details>
          <summary>{counted(kit.leftOut.length, 'file')} left out</summary>
          {kit.leftOut.map(({ file, reason }, k) => (
            <p key={k} className="card-note file-name">
              {file}: {reason}.
            </p>
          ))}
        </details>
      )}
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{kitSummary(kit)}</summary>
        {isOpen && <PartTable kit={kit} />}
      </details>
    </div>
  );
}

const pick = (isFolder: boolean) => () =>
  pickFiles(
    (files) => {
      if (files.length === 0) return;
      // Its progress or its refusal would lie under the dialog.
      showKitList(false);
      void openKit(sharedName(files), files).then(showKitList);
    },
    true,
    isFolder,
  );

export function KitsDialog() {
  const kits = useKits() ?? [];
  return (
    <Dialog manual="parts#kits" title="Makers’ kits" onClose={() => showKitList(false)}>
      <p className="muted">
        Makers publish a Touchstone file for each coil and capacitor, usually a zip or an MDIF file
        for a series. Open one here, or drop it on the page: up to {grouped(KIT_LIMITS.files)} files
        and {KIT_LIMITS.bytes / 1e6} MB. It stays in this browser, and Match chooses from those that
        are ticked.
      </p>
      <div className="row wrap">
        <button className="outlined" onClick={pick(false)}>
          Open a zip or files…
        </button>
        <button className="outlined" onClick={pick(true)}>
          Open a folder…
        </button>
      </div>
      {kits.toReversed().map((kit) => (
        <KitCard key={kit.id} {...{ kit, kits }} />
      ))}
    </Dialog>
  );
}
