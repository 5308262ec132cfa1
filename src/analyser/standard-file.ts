import { complex, div, mul, ONE, sub } from '../math/complex';
import { atMost } from '../math/thinning';
import { portPair } from '../network/data/port-pair';
import { refuse } from '../text/refusal';
import { tidyName } from '../link/names';
import { MOST_CALIBRATION_BYTES } from './calibration-file';
import { REFERENCE, type MeasuredStandard } from './definitions';
import { readFile } from '../files/read-file';

const MOST_POINTS = 2001;

/** A standard's own one-port file. Throws a `Refusal`. */
export function readStandard(name: string, bytes: Uint8Array): MeasuredStandard {
  if (bytes.length > MOST_CALIBRATION_BYTES)
    refuse(`It is past the limit of ${MOST_CALIBRATION_BYTES / 1e6} MB.`);
  const content = readFile(name, bytes);
  if (content.type !== 'data' || content.file.ports !== 1 || content.file.frequencies.length < 2)
    refuse('A standard needs a one-port file, such as an .s1p, with two points or more.');
  const { s, ohms, frequencies } = portPair(content.file, 0, null);
  const points = atMost(
    MOST_POINTS,
    [...frequencies.keys()].filter((k) => frequencies[k] !== frequencies[k - 1]),
  );
  const step = complex((REFERENCE - ohms) / (REFERENCE + ohms));
  return {
    name: tidyName(name),
    frequencies: points.map((k) => frequencies[k]!),
    gamma: points.map((k) => {
      const own = complex(s[8 * k]!, s[8 * k + 1]!);
      return div(sub(own, step), sub(ONE, mul(own, step)));
    }),
  };
}
