import { RealField } from '../../controls/Quantity';
import { setView } from '../../state/store';

/** The node at which a cascade of so many stages is taken as two networks. */
export const SplitField = ({ node, stages }: { node: number; stages: number }) => (
  <RealField
    label="Split behind element"
    name="Split behind element"
    unit=""
    domain={{ min: 1, max: stages - 1, whole: true }}
    value={node}
    onChange={(split) => setView({ split })}
  />
);
