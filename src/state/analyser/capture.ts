import { isInUse } from '../../network/circuit/fold';
import { meanOf } from '../../analyser/averaging';
import { sweepAsData } from '../../analyser/measurement';
import { correctionName } from '../../analyser/words';
import { sealed } from '../../link/packing';
import { complex } from '../../math/complex';
import type { DataFile } from '../../network/data/data-file';
import { createElement, nextId, valuesOf } from '../../network/circuit/element';
import { hasRoomFor, removeElement } from '../elements';
import { showStatus } from '../notices';
import { setDesign, useStore } from '../store';
import { dataOf, freshSweeps, pause } from './session';
import { useAnalyser } from './status';

/** A two-port with no S₁₂ shows the same input whatever is behind it, so a live load there would seem frozen. */
function warnWhenLive(file: DataFile) {
  const stop = useAnalyser.subscribe(({ phase, sweeps }, old) => {
    if (phase !== 'off' && sweeps === old.sweeps) return;
    stop();
    const hiding = useStore.getState().design.elements.find((one) => valuesOf(one).data === file);
    if (hiding && phase !== 'off')
      showStatus({
        title: 'The captured two-port stands in front of the live load, and hides it.',
        actions: [{ label: 'Remove the two-port', run: () => removeElement(hiding.id) }],
        holds: ({ design }) =>
          design.elements.some((one) => valuesOf(one).data === file && isInUse(one)),
      });
  });
}

/** The two-port between the analyser's ports becomes an element, in front of a matched load. */
export async function captureTwoPort() {
  const { device, averaging } = useAnalyser.getState();
  const sweeps = await freshSweeps(averaging, true);
  if (!sweeps || !device) return;
  const { correction, sweep } = dataOf(meanOf(sweeps), device);
  const isRawS21 = correction.ours && !correction.ours.through && !correction.byDevice;
  const file = sealed(
    sweepAsData(
      `${device.name}, measured one way, ${isRawS21 ? 'S21 uncalibrated' : correctionName(correction)}`,
      sweep,
    ),
  );
  const { design } = useStore.getState();
  const data = createElement(nextId(design), 'file', design, { data: file });
  if (!hasRoomFor([...design.elements, data])) return;
  pause();
  setDesign({ elements: [...design.elements, data], load: complex(50) });
  warnWhenLive(file);
  showStatus({
    title: 'The two-port is now an element, in front of the analyser’s 50 Ω.',
    details: ['It was measured one way, so it has no S₁₂ or S₂₂. The analyser is paused.'],
  });
}
