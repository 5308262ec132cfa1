import { UNPLACED } from '../circuit/fold';
import { loadPoint } from '../circuit/ports';
import { isCircuit } from '../circuit/tree';
import { isMeasured } from '../circuit/measured';
import { portPair } from '../data/port-pair';
import type { Load } from '../circuit/design';
import { fillElement } from './filling';
import { applyMatrices, createMatrices } from './matrices';
import { putReflection, type Reflections } from './reflections';

/** The load's Γ against Z₀ at each frequency. At a file's own points, that is only a change of reference. */
export function fillLoad(
  out: Reflections,
  load: Load,
  frequencies: Float64Array,
  z0: number,
): void {
  if (isCircuit(load)) {
    const matrices = createMatrices(frequencies.length);
    fillElement(matrices, { ...UNPLACED, kind: 'group', values: { of: load } }, frequencies, z0);
    fillLoad(out, load.end, frequencies, z0);
    return applyMatrices(out, matrices, out);
  }
  if (!isMeasured(load)) {
    putReflection(out, 0, loadPoint(load, { frequency: 1, z0 }));
    for (let done = 2; done < out.length; done *= 2) out.copyWithin(done, 0, done);
    return;
  }
  const { frequencies: own, s, ohms } = portPair(load.file, load.port, null);
  const shift = (ohms - z0) / (ohms + z0);
  // prettier-ignore
  for (let point = 0, at = 0; point < frequencies.length; point++) {
    const frequency = frequencies[point]!;
    if (point > 0 && frequency < frequencies[point - 1]!) at = 0;
    while (at + 1 < own.length && own[at]! < frequency) at++;
    const x = s[8 * at]!, y = s[8 * at + 1]!;
    const square = (1 + shift * x) ** 2 + (shift * y) ** 2;
    if (!load.through && own[at] === frequency && square > 1e-12 && x * x + y * y < 1e12) {
      out[2 * point] = ((x + shift) * (1 + shift * x) + shift * y * y) / square;
      out[2 * point + 1] = (y * (1 - shift * shift)) / square;
    } else putReflection(out, point, loadPoint(load, { frequency, z0 }));
  }
}
