import { complex, conj } from '../math/complex';
import { fromPlane, toSphere } from '../math/point';
import { rememberLast } from '../math/remember';
import { TOLERANCE } from '../math/rounding';
import { terminationPoint, type Design, type Termination } from '../network/circuit/design';
import { bandsQuery } from '../network/queries/band-queries';
import { withinVswr } from '../network/analysis/mismatch';
import { ownSource, presentSource } from '../network/circuit/source';
import { plain, shortQuantity } from '../text/display';
import { circleMark, marksOnly, pointMark, type Mark } from './marks';
import { layersSetByMap, showsTuner, type Overlay } from './settings';

/** The same mark while the source and the limit stay, so that a slider's move need not project it again. */
const limitMark = rememberLast((source: Termination | null, z0: number, vswr: number): Mark[] => {
  const point = terminationPoint(source ?? complex(z0), z0);
  return toSphere(point)[0] > TOLERANCE
    ? [circleMark('limit', 'vswr-limit', `VSWR ${plain(vswr)}`, withinVswr(point, vswr))]
    : [];
});

/** The chart looks towards the load, so what an output must present shows as its conjugate. */
function targetMark({ target, aim, z0 }: Design): Mark[] {
  if (!target || aim === 'noise') return [];
  const isOutput = aim === 'output';
  const at = terminationPoint(isOutput ? conj(target) : target, z0);
  const label = isOutput ? 'target’s conjugate' : 'target';
  return [pointMark('job-target', 'target', label, at)];
}

/** The target, the VSWR limit's circle, and the input's way through each band, with its ends named. */
export const overlay: Overlay = ({ design }, settings, ask) => {
  const { bands, vswrLimit } = design;
  const layers = { ...settings.layers, ...layersSetByMap(design, settings) };
  // A second green area would be taken for part of a tuner's coverage.
  const limit =
    layers.limit && !showsTuner(settings)
      ? limitMark(ownSource(design) && presentSource(design), design.z0, vswrLimit)
      : [];
  const { value, isLate } =
    layers.band && bands.length > 0
      ? ask(bandsQuery, design, bands)
      : { value: null, isLate: false };
  const aims = [...limit, ...targetMark(design)];
  if (!value) return marksOnly(aims);
  return marksOnly([
    ...aims,
    { kind: 'trace', id: 'band-locus', role: 'band-locus', gamma: value.input, isLate },
    ...value.ends.map(({ frequency, gamma }, k) =>
      pointMark(
        `band-end-${k}`,
        'band-end',
        shortQuantity(frequency, 'Hz'),
        fromPlane('gamma', gamma),
      ),
    ),
  ]);
};
