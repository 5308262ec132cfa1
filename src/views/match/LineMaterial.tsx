import { useState } from 'react';
import { draftFor, materialIn } from '../../network/matching/material-draft';
import { MaterialChooser } from '../../controls/lines/MaterialChooser';
import { useStore } from '../../state/store';
import { materialName } from '../../text/material-text';
import { setSettings, useSettings } from '../../state/match/settings';
import { ChevronDown, ChevronUp } from '../../ui/icons';

/** What the proposed lines and stubs are made of. */
export function LineMaterial() {
  const { lines } = useSettings();
  const [isOpen, setOpen] = useState(false);
  const { design } = useStore.getState();
  const draft = lines ?? draftFor(design, 'ideal', design.z0);
  const material = materialIn(draft);
  return (
    <div className="material">
      <button className="outlined" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Lines and stubs: {material ? materialName(material) : 'ideal'}{' '}
        {isOpen ? <ChevronUp /> : <ChevronDown />}
      </button>
      {isOpen && (
        <MaterialChooser draft={draft} onChange={(next) => setSettings({ lines: next })} />
      )}
    </div>
  );
}
