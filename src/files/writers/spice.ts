import { ohmsOf, type Design, type Element } from '../../network/circuit/design';
import { designatorOf } from '../../network/circuit/designators';
import { placesOf } from '../../network/circuit/tree';
import { fittedModel, type FittedModel } from '../../network/parts/fitted-model';
import { partKindOf } from '../../network/parts/stock';
import { gridOf } from '../../network/sweep/grid';
import type { Span } from '../../network/data/data-file';
import { isLine, mountOf, placeNames, valuesOf } from '../../network/circuit/element';
import { netlistOf, type Component } from '../../network/circuit/netlist';
import { dataOf, endPoint, isMeasured } from '../../network/circuit/measured';
import { onOneLine, plain, shortQuantity, spanText } from '../../text/display';
import { cutText, mediumText } from '../../text/line-text';
import { partText } from '../../text/part-text';
import { createCards, type Cards } from './spice-cards';
import { anyImpedance, pointsToFit, shareAllowed } from './spice-fits';
import { SPICE_KINDS } from './spice-kinds';

/** SPICE has no part with a constant Q or reactance, nor a line whose loss grows with the frequency. */
function holdsAtOneFrequency(component: Component): boolean {
  if ('end' in component)
    return (
      typeof component.end === 'object' && (isMeasured(component.end) || component.end.im !== 0)
    );
  const { values } = component.leaf;
  return (
    (['q', 'q1', 'q2'].some((key) => key in values) && !('data' in values)) ||
    'core' in values ||
    ('loss' in values && values.loss > 0) ||
    ('medium' in values && values.medium !== 'ideal') ||
    ('z' in values && values.z.im !== 0) ||
    ('phi' in values && values.phi % 180 !== 0)
  );
}

function modelOf(element: Element, span: Span) {
  const kind = partKindOf(element);
  const data = dataOf(element);
  if (!kind || !data) return undefined;
  const { [kind]: value, nominal = value } = valuesOf(element);
  return fittedModel(data, kind, Number(value) / Number(nominal) || 1, span);
}

function write(component: Component, cards: Cards, model?: FittedModel) {
  const { from, to } = component;
  const { context } = cards;
  if ('end' in component) {
    const ohmsAt = (frequency: number) =>
      ohmsOf(endPoint(component.end, { ...context, frequency }), context.z0);
    const own = ohmsAt(context.frequency);
    return own && anyImpedance(cards, (f) => ohmsAt(f) ?? own)(from, to);
  }
  const { leaf } = component;
  const writer = SPICE_KINDS[leaf.kind];
  if (writer) writer(leaf.values as never, component, cards, model);
  else if (mountOf(leaf) !== 'shunt') cards.wire(from, to);
}

function commentOn(component: Component, name: string) {
  if ('end' in component) return `* The end of ${name}`;
  const { leaf } = component;
  const real = isLine(leaf) && leaf.values.medium !== 'ideal' && leaf.values;
  const { part, core } = valuesOf(leaf);
  if (part ?? core) return onOneLine(`* ${name}: ${(part as string) ?? partText(leaf)}`);
  return `* ${name}${real ? onOneLine(`: ${cutText(real, 6)}, ${mediumText(real)}`) : ''}`;
}

const NAME = 'smith_sphere';

/** A kit's part is fitted a little beyond where it is used, or else over the sweep. */
function spanToModel(design: Design, frequencies: readonly number[]): Span {
  const { start, stop } = gridOf(design).sweep;
  return frequencies.length > 1
    ? { start: frequencies[0]! / 1.05, stop: frequencies.at(-1)! * 1.05 }
    : { start: Math.min(start, design.frequency), stop: Math.max(stop, design.frequency) };
}

/** The network without its load, as a subcircuit that holds over the bands and the goals' ranges, and sentences on its limits. */
export function spiceOf(design: Design) {
  const names = placeNames(design).map(onOneLine);
  const { components, output } = netlistOf(design);
  const places = placesOf(design.elements);
  const frequencies = pointsToFit([...design.bands, ...design.goals], design.frequency);
  const share = shareAllowed(design, frequencies);
  const span = spanToModel(design, frequencies);
  const models = places.map(({ element, isInUse }) =>
    isInUse ? modelOf(element, span) : undefined,
  );

  function subcircuit(isForTransient: boolean) {
    const name = isForTransient ? `${NAME}_transient` : NAME;
    const own = isForTransient ? [design.frequency] : frequencies;
    const cards = createCards(design, { frequencies: own, share, isForTransient });
    for (const component of components) {
      const { index = -1 } = component;
      const place = places[index];
      if (place) cards.lines.push(commentOn(component, names[index]!));
      cards.named(place ? designatorOf(place) : '', () => write(component, cards, models[index]));
    }
    cards.wire(output, 'out');
    cards.groundWhatFloats();
    return { ...cards, lines: [`.subckt ${name} in out`, ...cards.lines, `.ends ${name}`] };
  }

  const { lines, inexact, notCausal } = subcircuit(false);
  const missing = new Set(
    components.flatMap((component) =>
      'leaf' in component && !SPICE_KINDS[component.leaf.kind] ? names[component.index!]! : [],
    ),
  );
  const at = shortQuantity(design.frequency, 'Hz');
  const narrow = new Set(components.filter(holdsAtOneFrequency).map(({ index }) => names[index!]!));
  const listed = (some: Set<string>) => [...some].join(', ');
  const notes = [
    missing.size > 0 &&
      `SPICE cannot express these, so a plain wire stands in for each: ${listed(missing)}.`,
    frequencies.length === 1 &&
      narrow.size > 0 &&
      `With no band or goal, these are exact only at ${at}: ${listed(narrow)}.`,
    inexact.size > 0 &&
      `These are too uneven to follow closely, so the gain may be more than 0.02 dB off: ${listed(inexact)}.`,
    notCausal.size > 0 &&
      `${NAME} is for AC analysis, since no passive circuit follows these: ${listed(notCausal)}. In a transient, use ${NAME}_transient, which has the losses at ${at}.`,
    ...models.map(
      (model, index) =>
        model &&
        frequencies.length === 1 &&
        `${designatorOf(places[index]!)} is a model fitted to its data: within ${plain(100 * model.error, 2)}% of its impedance from ${spanText(model.span, 4)}.`,
    ),
  ].filter((note) => typeof note === 'string');
  const head = ['Smith Sphere: the network from its input to its load, against node 0', ...notes];
  const twin = notCausal.size > 0 ? subcircuit(true).lines : [];
  return { text: [...head.map((note) => `* ${note}`), ...lines, ...twin, ''].join('\n'), notes };
}
