import type { DataContent } from '../files/read-file';
import { CIRCUIT_NAME } from '../link/chains';
import {
  MAX_DEPTH,
  type Design,
  type Element,
  type MeasuredLoad,
  type Subcircuit,
} from '../network/circuit/design';
import { createMaker, depthOf, withCircuitChanged, type Maker } from '../network/circuit/edits';
import { givenName } from '../network/circuit/element';
import { circuitsIn } from '../network/circuit/tree';
import { followingData, usualPorts } from '../network/sweep/placing';
import { quoted, refuse } from '../text/refusal';
import { hasRoomFor } from './elements';
import { chooseFile } from './files/file-use';
import { showAlert } from './notices';
import { setDesign, useStore } from './store';

/** Changes the shape of the design, as one undo step, unless that would pass a limit. */
export function reshape(change: (design: Design) => Design): boolean {
  const next = change(useStore.getState().design);
  const isTooDeep = depthOf(next) > MAX_DEPTH;
  if (isTooDeep)
    showAlert({ title: `Circuits may lie at most ${MAX_DEPTH} deep. The design is as it was.` });
  if (isTooDeep || !hasRoomFor(next.elements, next.load, next.states)) return false;
  setDesign(next);
  return true;
}

/** Where a new element goes: at a place of the main chain or of a circuit's, or else next to the load. */
export interface Position {
  readonly circuit?: string;
  readonly place?: number;
}

export function withInserted(
  design: Design,
  { circuit, place }: Position,
  build: (design: Design, make: Maker) => Element,
) {
  const { elements } = (circuit && circuitsIn(design).get(circuit)) || design;
  const longer = elements.toSpliced(
    place ?? elements.length,
    0,
    build(design, createMaker(design)),
  );
  return circuit
    ? withCircuitChanged(design, circuit, { elements: longer })
    : { ...design, elements: longer };
}

/** Asks for a file, and puts its one-port into the design. */
export function chooseMeasuredPart(put: (design: Design, part: MeasuredLoad) => Design) {
  chooseFile(({ file, notes }: DataContent) => {
    const isPut = reshape((design) =>
      followingData(put(design, { file, port: usualPorts(file)[0]! })),
    );
    const port = file.ports > 1 ? ['The reflection at its first port is used.'] : [];
    return isPut ? { title: `Opened ${file.name} as a part.`, details: [...port, ...notes] } : null;
  });
}

/** Throws a `Refusal`. Without a name, the app makes one up. */
export function renameCircuit(circuit: Subcircuit, typed: string) {
  const { design } = useStore.getState();
  const name = typed.trim() || createMaker(design).circuit([]).name;
  if (typed.trim() === givenName(circuit)) return;
  if (!CIRCUIT_NAME.test(name) || name.length > 30)
    refuse('A name is a letter, then letters or digits, 30 at most.');
  if (circuitsIn(design).has(name)) refuse(`Another circuit is called ${quoted(name)}.`);
  reshape((own) => withCircuitChanged(own, circuit.name, { name }));
}
