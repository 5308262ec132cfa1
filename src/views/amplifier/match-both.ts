import { complex, type Complex } from '../../math/complex';
import { adjugate, apply } from '../../math/mobius';
import { cleanParts, roundToDigits } from '../../math/rounding';
import { deviceOf } from '../../network/amplifier/device';
import { conjugateMatch, maximumGain } from '../../network/amplifier/gain';
import { isMeasured } from '../../network/data/measured';
import { ohmsOf } from '../../network/design';
import { elementNames } from '../../network/element';
import { motionOf, reversedMap } from '../../network/two-port';
import { gainText } from '../../formats/amplifier-text';
import { ohmsText } from '../../formats/plane-text';
import { analysisOf } from '../../state/derived';
import { showStatus } from '../../state/notices';
import { setDesign, useStore } from '../../state/store';

/** Sets the source and the load so that both ports of the device on show are matched, or says why not. */
export function matchBothPorts(): string | null {
  const state = useStore.getState();
  const { design } = state;
  const { index, port, ahead, behind } = deviceOf(analysisOf(state), state.view.selected);
  const match = conjugateMatch(port);
  const subject =
    index === null ? 'the whole network' : `${elementNames(design.elements)[index]} on its own`;
  if (typeof match === 'string')
    return `There is no simultaneous conjugate match for ${subject}. ${match}`;
  const needs = `A source of ${ohmsText(match.source, design)} and a load of ${ohmsText(match.load, design)} at its ports give ${gainText(maximumGain(port).gain)}.`;
  const outer = [
    apply(adjugate(reversedMap(ahead.m)), match.source),
    apply(adjugate(behind.m), match.load),
  ];
  const [source, load] = outer.map((point) => ohmsOf(point, design.z0));
  if (!source || !load || source.re <= 0 || load.re <= 0 || !motionOf(ahead) || !motionOf(behind)) {
    return `No passive source and load can match this element through the rest of the network. ${needs}`;
  }
  const rounded = ({ re, im }: Complex) =>
    cleanParts(complex(roundToDigits(re, 10), roundToDigits(im, 10)));
  const replaced = isMeasured(design.load)
    ? [`That replaces the load ${design.load.file.name}; Undo brings it back.`]
    : [];
  setDesign({ source: rounded(source), load: rounded(load) });
  showStatus({
    title: `The source and the load now match ${subject}.`,
    details: [needs, ...replaced],
  });
  return null;
}
