import type { Job } from '../../network/circuit/job';
import { judgedOf } from '../../network/problem/judged';
import { withPlaneStated } from '../../network/problem/plane';
import type { Snapshot } from '../../link/link';
import type { Pin } from '../../link/view';
import { rememberEach } from '../../math/remember';
import type { Design } from '../../network/circuit/design';
import { comparable, PIN_QUERIES } from '../../network/queries/pin-queries';
import { ask } from '../../state/background/ask';
import { pinTells } from '../../state/pins';
import { NO_VALUE } from '../../text/display';
import { figureText, whyUnknown, type Figure } from './figures';

/** A pinned network is judged for the states and the target that the design has now. */
const inJob = rememberEach(
  (
    design: Design,
    ...[states, matchNode, aim, target]: [Job['states'], number, Job['aim'], Job['target']]
  ) => judgedOf(withPlaneStated({ ...design, states, matchNode, aim, target })),
);

/** One of a pin's headline figures, at the present frequency or over the present bands. */
export function pinFigureText({ design }: Snapshot, pin: Pin, place: number, figure: Figure) {
  const { bands, matchNode, aim, target } = design;
  const queries = PIN_QUERIES[place]!;
  if (figure.quantity && !pinTells(pin, figure.quantity)) return NO_VALUE;
  const own = comparable(pin.design, design);
  const pinned = inJob(own, pin.isFile ? own.states : design.states, matchNode, aim, target);
  if (whyUnknown(figure, { ...pinned, frequency: design.frequency })) return NO_VALUE;
  const over = !figure.quantity && bands.length > 0 ? ask(queries.bands, pinned, bands) : null;
  return over?.isLate
    ? '…'
    : figureText(figure, queries.sweptAt(pinned, design.frequency), over?.value ?? null) +
        (over?.value?.isCut && over.value.worst.vswr ? ' in part' : '');
}
