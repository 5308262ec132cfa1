import { hasRepeat } from '../../network/circuit/fold';
import { sweepsOf } from '../../state/vary';
import { kindEntries } from '../../controls/element-menu';
import type { Element } from '../../network/circuit/design';
import {
  capacitorOf,
  createMaker,
  withoutElement,
  withPartsJoined,
  withReplaced,
  withTailAsLoad,
  type Joint,
} from '../../network/circuit/edits';
import { isLine, isPart, mountOf } from '../../network/circuit/element';
import { allPlacesOf } from '../../network/circuit/tree';
import { removedLine } from '../../network/circuit/measured';
import { TUNERS } from '../../network/tuner/ready-made';
import { addTuner } from '../../state/answers';
import { useAnalyser } from '../../state/analyser/status';
import { openDialog, openManual } from '../../state/dialogs';
import { chainOf, moveElement, setFlags } from '../../state/elements';
import { reshape } from '../../state/nesting';
import { useStore } from '../../state/store';
import type { MenuEntry } from '../../ui/MenuPopup';

export const entries = () => [
  ...kindEntries(),
  { label: 'Filter…', hint: 'Butterworth, Chebyshev or elliptic', run: () => openDialog('filter') },
  ...Object.keys(TUNERS).map((label) => ({
    label,
    hint: 'with usual ranges for HF',
    run: () => addTuner(label),
  })),
  { label: 'From three measurements…', run: () => openDialog('three-measurements') },
];

/** A resistor, behind a capacitor that keeps the bias of the two ports apart. */
const addFeedback = (element: Element) =>
  reshape((design) =>
    withPartsJoined(design, element, 'across', (_, make) => [
      make.element('series-r', { r: 10 * design.z0 }),
      make.element('series-c', { c: capacitorOf(design, 0.05) }),
    ]),
  );

function sectionOn(element: Element) {
  if ('of' in element.values) return 'circuits';
  if ('core' in element.values) return 'parts#wind-a-coil';
  return isLine(element) ? 'lines' : element.kind === 'file' ? 'files#two-ports' : 'elements';
}

export const actionsFor = (id: number, name: string) => (): MenuEntry[] => {
  const { design } = useStore.getState();
  const place = allPlacesOf(design).find(({ element }) => element.id === id);
  if (!place) return [];
  const { element, index, top } = place;
  const { at, length } = chainOf(id);
  const isTwoPort = !mountOf(element);
  const canBeLoad =
    index === top &&
    !hasRepeat(design) &&
    !removedLine(design.load) &&
    useAnalyser.getState().phase === 'off';
  const joining = (joint: Joint, label: string) => ({
    label,
    run: () => openDialog({ name: 'part', element, of: name, joint }),
  });
  return [
    isPart(element, 'l', 'coil') && {
      label: 'Wind it…',
      hint: 'cores and turns for this value',
      run: () => openDialog({ name: 'wind', element }),
    },
    ...sweepsOf(design, element).map(({ access, ...entry }) => ({
      label: `Sweep its ${access.name}`,
      ...entry,
    })),
    {
      label: 'Bypass',
      checked: element.bypassed,
      run: () => setFlags(id, { bypassed: !element.bypassed }),
    },
    index === top &&
      hasRepeat(design) && {
        label: 'Outside the repeat',
        checked: Boolean(element.isOnce),
        run: () => setFlags(id, { isOnce: !element.isOnce }),
      },
    {
      label: 'Duplicate',
      run: () =>
        reshape((own) => withReplaced(own, id, (one) => [one, createMaker(own).copy(one)])),
    },
    { label: 'Move towards the input', disabled: at === 0, run: () => moveElement(id, at - 1) },
    {
      label: 'Move towards the load',
      disabled: at === length - 1,
      run: () => moveElement(id, at + 1),
    },
    joining('series', 'Put a part in series with it…'),
    joining('across', 'Put a part across it…'),
    isTwoPort && joining('common', 'Put a part in its ground lead…'),
    isTwoPort && { label: 'Add feedback', run: () => addFeedback(element) },
    canBeLoad && {
      label: at === length - 1 ? 'Make it the load' : 'Make the load start here',
      hint: 'what enters it then counts as delivered',
      run: () => reshape((own) => withTailAsLoad(own, index)),
    },
    { label: 'Help on it…', run: () => openManual(sectionOn(element)) },
    { label: 'Remove', run: () => reshape((own) => withoutElement(own, id)) },
  ].filter((entry) => entry !== false);
};
