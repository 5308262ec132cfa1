import { segment } from '../../math/arc';
import { rememberEach } from '../../math/remember';
import { coverageQuery, roughCoverageQuery } from '../../network/queries/answer-queries';
import type { Coverage } from '../../network/tuner/coverage';
import { tunerOf } from '../../network/tuner/tuner';
import { plain, shortQuantity } from '../../text/display';
import { WHY_NO_TUNER } from '../../text/tuner-text';
import { EMPTY_SCENE, marksOnly, noteOnly, type Mark } from '../marks';
import { showsTuner, type Overlay } from '../settings';

const DECIBELS = [0.1, 0.25, 0.5, 1, 2];

/** Five round numbers of peak volts, from a little over those of a matched line. */
function voltsFor(watts: number, z0: number) {
  const matched = Math.sqrt(2 * watts * z0);
  const decade = 10 ** Math.floor(Math.log10(matched));
  return [1, 2, 5, 10, 20, 50, 100, 200, 500]
    .map((k) => k * decade)
    .filter((volts) => volts > 1.3 * matched)
    .slice(0, 5);
}

const marksOf = rememberEach(
  ({ edge, shades }: Coverage, labels: string, vswr: number, isLate: boolean): Mark[] => [
    ...shades.toReversed().map(({ rings }, k): Mark => ({
      kind: 'curve',
      id: `coverage-${k}`,
      role: 'map-level',
      label: labels.split('\n')[shades.length - 1 - k],
      isClosed: true,
      isLate,
      runs: rings.map((ring) => segment('gamma', ...ring)),
    })),
    {
      kind: 'curve',
      id: 'coverage',
      role: 'map-limit',
      name: `loads that tune to ${plain(vswr)}:1`,
      isLate,
      runs: edge,
    },
  ],
);

/** Every load that the tuner can match at this frequency. The darker, the less loss, or the fewer volts. */
export const coverageMarks: Overlay = ({ design }, { layers, panel, shade }, ask) => {
  if (!showsTuner({ layers, panel })) return EMPTY_SCENE;
  const tuner = tunerOf(design);
  if (typeof tuner === 'string')
    return panel === 'tuner' ? EMPTY_SCENE : noteOnly(WHY_NO_TUNER[tuner]);
  const { power, z0, vswrLimit: vswr } = design;
  const volts = shade === 'volts' && power !== null && voltsFor(power, z0);
  const asked = {
    vswr,
    by: volts ? 'volts' : 'loss',
    levels: volts ? volts.map((peak) => peak ** 2 / (2 * power * z0)) : DECIBELS,
  } as const;
  const rough = ask(roughCoverageQuery, design, asked);
  const fine = ask(coverageQuery, design, asked);
  const { value, isLate } = fine.isLate ? rough : fine;
  const labels = volts
    ? volts.map((peak) => shortQuantity(peak, 'V'))
    : DECIBELS.map((db) => `${db} dB`);
  return value ? marksOnly(marksOf(value, labels.join('\n'), vswr, isLate)) : EMPTY_SCENE;
};
