import { rememberLast } from '../../math/remember';
import { dcFaultsOf } from '../../network/amplifier/dc-check';
import { useSettled } from '../../state/derived';
import { dcFaultText } from '../../text/dc-text';

const faultsOnce = rememberLast(dcFaultsOf);

/** Why the device of this number could not be biased. */
export default function DcWarnings({ index }: { index: number }) {
  const design = useSettled((state) => state.design);
  return faultsOnce(design)
    .filter(({ device }) => device === index)
    .map((fault) => (
      <p key={fault.terminal} className="card-warning">
        {dcFaultText(design, fault)}
      </p>
    ));
}
