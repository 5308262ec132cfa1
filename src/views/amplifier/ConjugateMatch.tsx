import { outerTerminations, type Device } from '../../network/amplifier/device';
import { conjugateMatch, maximumGain } from '../../network/analysis/gain';
import { isMeasured } from '../../network/circuit/measured';
import type { Design } from '../../network/circuit/design';
import { chainNames } from '../../network/circuit/designators';
import { gainText } from '../../text/amplifier-text';
import { rectangular } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import { orSentence } from '../../text/reasons';
import { setDesign } from '../../state/store';

interface Props {
  readonly device: Device;
  readonly design: Design;
  readonly close: () => void;
}

/** The two impedances that match both ports of the device on show. Using them is the user's choice. */
export function ConjugateMatch({ device, design, close }: Props) {
  const { index, port } = device;
  const match = orSentence(conjugateMatch(port));
  const name =
    index === null ? 'the whole network' : `${chainNames(design.elements)[index]} on its own`;
  const hide = (
    <button className="outlined" onClick={close}>
      Hide
    </button>
  );
  if (typeof match === 'string')
    return (
      <p className="card-warning" role="alert">
        There is no simultaneous conjugate match for {name}. {match} {hide}
      </p>
    );
  const outer = outerTerminations(device, match, design.z0);
  return (
    <div className="stack" role="status">
      <p>
        A source of <strong>{ohmsText(match.source, design)}</strong> and a load of{' '}
        <strong>{ohmsText(match.load, design)}</strong> match {name}, for{' '}
        {gainText(maximumGain(port).gain)}.
        {!outer && ' No passive source and load give it those through the rest of the network.'}
        {outer &&
          index !== null &&
          ` Through the rest of the network that takes ${rectangular(outer.source, 'Ω')} and ${rectangular(outer.load, 'Ω')}.`}
        {outer &&
          design.source &&
          isMeasured(design.source) &&
          ` The source would replace ${design.source.file.name}.`}
        {outer && isMeasured(design.load) && ` The load would replace ${design.load.file.name}.`}
      </p>
      <div className="row wrap">
        {outer && (
          <>
            <button className="outlined" onClick={() => setDesign(outer)}>
              Use both
            </button>
            <button className="outlined" onClick={() => setDesign({ source: outer.source })}>
              Use the source
            </button>
            <button className="outlined" onClick={() => setDesign({ load: outer.load })}>
              Use the load
            </button>
          </>
        )}
        {hide}
      </div>
    </div>
  );
}
