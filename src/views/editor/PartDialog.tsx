import { Dialog } from '../../controls/Dialog';
import { capacitorOf, coilOf, withPartsJoined, type NewParts } from '../../network/circuit/edits';
import { mountOf } from '../../network/circuit/element';
import { closeDialog, useDialog } from '../../state/dialogs';
import { chooseMeasuredPart, reshape } from '../../state/nesting';

const TITLES = { series: 'In series with', across: 'Across', common: 'In the ground lead of' };

const NOUNS = [
  ['r', 'Resistor'],
  ['l', 'Inductor'],
  ['c', 'Capacitor'],
  ['stub', 'Stub'],
  ['z', 'Impedance'],
] as const;

/** Which part goes in series with an element, across it, or in its ground lead. */
export default function PartDialog() {
  const { element, of: name, joint } = useDialog('part')!;
  // Normalised. A ground lead is nearly a wire and a bridge nearly open, so that neither swamps a two-port.
  const size = joint === 'common' ? 0.05 : joint === 'across' && !mountOf(element) ? 10 : 1;
  const add = (noun: (typeof NOUNS)[number][0]) => {
    closeDialog();
    reshape((design) => {
      const values = {
        r: { r: size * design.z0 },
        l: { l: coilOf(design, size) },
        c: { c: capacitorOf(design, size) },
      };
      const parts: NewParts = (mount, make) => [
        make.element(`${mount}-${noun}`, values[noun as 'r']),
      ];
      return withPartsJoined(design, element, joint, parts);
    });
  };
  const addMeasured = () => {
    closeDialog();
    chooseMeasuredPart((design, part) =>
      withPartsJoined(design, element, joint, (mount, make) => [make.branch(mount, [], part)]),
    );
  };
  return (
    <Dialog manual="circuits" title={`${TITLES[joint]} ${name}`}>
      <div className="row wrap">
        {NOUNS.map(([noun, label]) => (
          <button key={noun} className="outlined" onClick={() => add(noun)}>
            {label}
          </button>
        ))}
        <button className="outlined" onClick={addMeasured}>
          Measured one-port…
        </button>
      </div>
    </Dialog>
  );
}
