import { useEffect, useId, type ReactNode } from 'react';
import { Schematic } from '../../controls/schematic/Schematic';
import { shortsIn, type DcFault } from '../../network/amplifier/dc-check';
import { isAmplifier } from '../../network/amplifier/active';
import { elementAt } from '../../network/circuit/tree';
import { isWithin } from '../../network/data/data-file';
import type { Design, Element } from '../../network/circuit/design';
import { withSolution } from '../../network/matching/node';
import type { Preview } from '../../scene/settings';
import { useSettled } from '../../state/derived';
import { closeDialog, openDialog } from '../../state/dialogs';
import { setElements } from '../../state/elements';
import { showStatus } from '../../state/notices';
import { setDesign, setPreview, useStore, type State } from '../../state/store';
import { dcFaultText } from '../../text/dc-text';
import { Facts, type Fact } from '../../ui/Facts';

/** Puts a list with new parts in it into the design, as one undo step. */
function applyParts(elements: readonly Element[], onApplied?: () => void) {
  const before = useStore.getState().design.elements;
  if (!setElements(elements)) return;
  onApplied?.();
  closeDialog();
  const { design } = useStore.getState();
  const band = design.bands.some((own) => isWithin(own, design.frequency))
    ? undefined
    : design.bands[0];
  const added = design.elements.filter((element) => !before.includes(element));
  showStatus({
    title: 'The matching network is now in place.',
    endsWith: 'edit',
    holds: (state) =>
      state.design.elements !== before &&
      added.every(({ id }) => state.design.elements.some((element) => element.id === id)),
    actions: [
      ...(band
        ? [
            {
              label: 'Go to the band',
              run: () => setDesign({ frequency: (band.start + band.stop) / 2 }),
              holds: (state: State) => !isWithin(band, state.design.frequency),
            },
          ]
        : []),
      { label: 'Optimise over a band…', run: () => openDialog('optimise') },
      { label: 'Choose real parts…', run: () => openDialog('parts') },
    ],
  });
}

/** Shows a proposal in the chart and the plots, for as long as it is the one that was pointed at. */
export function usePreview(preview: Preview | undefined) {
  useEffect(() => {
    setPreview(preview);
    return () => setPreview();
  }, [preview]);
}

export const proposalOf = (
  design: Design,
  solution: readonly Element[],
  node: number,
): Preview => ({
  elements: withSolution(design, solution, node),
  node,
  count: solution.length,
});

/** Sentences on each bias that a proposal would short, and that is not shorted already. */
function newShorts(design: Design, elements: readonly Element[]) {
  if (!isAmplifier(design)) return [];
  const proposed = { ...design, elements };
  const keyIn = (own: Design, { device, terminal }: DcFault) =>
    `${elementAt(own.elements, device).id} ${terminal}`;
  const known = shortsIn(design).map((fault) => keyIn(design, fault));
  const added = shortsIn(proposed).filter((fault) => !known.includes(keyIn(proposed, fault)));
  return added.map((fault) => dcFaultText(proposed, fault, 'the device’s'));
}

interface Props {
  readonly heading?: string;
  readonly drawn: readonly Element[];
  readonly proposal: Preview;
  readonly facts: readonly Fact[];
  readonly isShown: boolean;
  readonly show: () => void;
  readonly onApplied?: () => void;
  readonly children?: ReactNode;
}

export function SolutionCard({
  heading,
  drawn,
  proposal,
  facts,
  isShown,
  show,
  onApplied,
  children,
}: Props) {
  const id = useId();
  const design = useSettled((state) => state.design);
  return (
    <li
      className={isShown ? 'card solution selected' : 'card solution'}
      onPointerEnter={show}
      onFocus={show}
    >
      {heading && <p className="solution-heading">{heading}</p>}
      <div className="row">
        <Schematic elements={drawn} width={200} />
        <button
          className="primary"
          aria-describedby={id}
          onClick={() => applyParts(proposal.elements, onApplied)}
        >
          Apply
        </button>
      </div>
      <div id={id}>
        <Facts facts={facts} />
      </div>
      {newShorts(design, proposal.elements).map((text) => (
        <p key={text} className="card-warning">
          {text}
        </p>
      ))}
      {children}
    </li>
  );
}
