import { useState } from 'react';
import { chainNames } from '../../network/circuit/designators';
import { EMBED_PARTS } from '../../link/view';
import { closeDialog } from '../../state/dialogs';
import { useStore } from '../../state/store';
import { Check } from '../../ui/Check';
import { Dialog } from '../../controls/Dialog';
import { copyEmbedCode, usualEmbed } from './embed-code';

const NAMES: Record<(typeof EMBED_PARTS)[number], string> = {
  plane: 'Plane',
  sphere: 'Sphere',
  matrix: 'Matrix',
  sweep: 'Sweep',
  schematic: 'Schematic',
  readouts: 'Readouts',
  f: 'Frequency',
  load: 'Load',
};

export default function EmbedDialog() {
  const { design } = useStore.getState();
  const [parts, setParts] = useState(usualEmbed(design));
  const choices = [
    ...Object.entries(NAMES),
    ...chainNames(design.elements).map((name, k) => [String(k + 1), name] as const),
  ];
  const copy = () => {
    closeDialog();
    copyEmbedCode(choices.map(([part]) => part).filter((part) => parts.includes(part)));
  };
  return (
    <Dialog manual="report#put-it-in-a-web-page" title="Embed in a page">
      <p>Choose the views and the sliders that readers get.</p>
      <div className="row wrap">
        {choices.map(([part, name]) => (
          <Check
            key={part}
            label={name}
            isOn={parts.includes(part)}
            onChange={(isOn) =>
              setParts(isOn ? [...parts, part] : parts.filter((other) => other !== part))
            }
          />
        ))}
      </div>
      <button className="primary" disabled={parts.length === 0} onClick={copy}>
        Copy embed code
      </button>
    </Dialog>
  );
}
