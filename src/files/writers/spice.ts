import { ohmsOf, type Design, type Element } from '../../network/circuit/design';
import { designatorOf } from '../../network/circuit/designators';
import { placesOf } from '../../network/circuit/tree';
import { fittedModel, type FittedModel } from '../../network/parts/fitted-model';
import { partKindOf } from '../../network/parts/stock';
import { gridOf } from '../../network/sweep/grid';
import type { Span } from '../../network/data/data-file';
import { isLine, mountOf, placeNames, valuesOf } from '../../network/circuit/element';
import { netlistOf, type Component } from '../../network/circuit/netlist';
import { dataOf, endPoint, isMeasured } from '../../network/data/measured';
import type { Context } from '../../network/circuit/parameter';
import { onOneLine, plain, shortQuantity, spanText } from '../../text/display';
import { cutText, mediumText } from '../../text/line-text';
import { partText } from '../../text/part-text';
import { createCards, type Cards } from './spice-cards';
import { SPICE_KINDS } from './spice-kinds';

/** SPICE has no part with a constant Q or reactance, nor a line whose loss grows with the frequency. */
function holdsAtOneFrequency(component: Component): boolean {
  if ('end' in component)
    return (
      typeof component.end === 'object' && (isMeasured(component.end) || component.end.im !== 0)
    );
  const { values } = component.leaf;
  return (
    ('q' in values && values.q !== undefined && !('data' in values)) ||
    'core' in values ||
    ('loss' in values && values.loss > 0) ||
    ('medium' in values && values.medium !== 'ideal') ||
    ('z' in values && values.z.im !== 0) ||
    ('phi' in values && values.phi % 180 !== 0)
  );
}

/** A kit's part is fitted over the sweep. */
function modelOf(element: Element, span: Span) {
  const kind = partKindOf(element);
  const data = dataOf(element);
  if (!kind || !data) return undefined;
  const { [kind]: value, nominal = value } = valuesOf(element);
  return fittedModel(data, kind, Number(value) / Number(nominal) || 1, span);
}

function write(component: Component, context: Context, cards: Cards, model?: FittedModel) {
  const { from, to } = component;
  if ('end' in component) {
    const ohms = ohmsOf(endPoint(component.end, context), context.z0);
    return ohms && cards.impedance(ohms)(from, to);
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

/** The network without its load, as a subcircuit, and sentences on what it cannot express. */
export function spiceOf(design: Design): { text: string; notes: string[] } {
  const names = placeNames(design).map(onOneLine);
  const { components, output } = netlistOf(design);
  const named = (has: (component: Component) => boolean) =>
    [...new Set(components.filter(has).map(({ index }) => names[index!]))].join(', ');
  const missing = named((component) => 'leaf' in component && !SPICE_KINDS[component.leaf.kind]);
  const narrow = named(holdsAtOneFrequency);
  const places = placesOf(design.elements);
  const { start, stop } = gridOf(design).sweep;
  const span = { start: Math.min(start, design.frequency), stop: Math.max(stop, design.frequency) };
  const models = places.map(({ element, isInUse }) =>
    isInUse ? modelOf(element, span) : undefined,
  );
  const notes = [
    missing && `SPICE cannot express these, so a plain wire stands in for each: ${missing}.`,
    narrow && `These are exact only at ${shortQuantity(design.frequency, 'Hz')}: ${narrow}.`,
    ...models.map((model, index) =>
      model
        ? `${designatorOf(places[index]!)} is a model fitted to its data: within ${plain(100 * model.error, 2)}% of its impedance from ${spanText(model.span, 4)}.`
        : '',
    ),
  ].filter(Boolean);
  const cards = createCards(design);
  for (const component of components) {
    const { index = -1 } = component;
    const place = places[index];
    if (place) cards.lines.push(commentOn(component, names[index]!));
    cards.named(place ? designatorOf(place) : '', () =>
      write(component, design, cards, models[index]),
    );
  }
  cards.wire(output, 'out');
  cards.groundWhatFloats();
  const head = [
    'Smith Sphere: the network from its input to its load, against node 0',
    ...notes,
  ].map((note) => `* ${note}`);
  return {
    text: [...head, '.subckt smith_sphere in out', ...cards.lines, '.ends smith_sphere', ''].join(
      '\n',
    ),
    notes,
  };
}
