import { ohmsOf, type Design } from '../../network/circuit/design';
import { isLine, mountOf, placeNames } from '../../network/circuit/element';
import { netlistOf, type Component } from '../../network/circuit/netlist';
import { endPoint, isMeasured } from '../../network/data/measured';
import type { Context } from '../../network/circuit/parameter';
import { onOneLine, shortQuantity } from '../../text/display';
import { cutText, mediumText } from '../../text/line-text';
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
    ('q' in values && values.q !== undefined) ||
    ('loss' in values && values.loss > 0) ||
    ('medium' in values && values.medium !== 'ideal') ||
    ('z' in values && values.z.im !== 0) ||
    ('phi' in values && values.phi % 180 !== 0)
  );
}

function write(component: Component, context: Context, cards: Cards) {
  const { from, to } = component;
  if ('end' in component) {
    const ohms = ohmsOf(endPoint(component.end, context), context.z0);
    return ohms && cards.impedance(ohms)(from, to);
  }
  const { leaf } = component;
  const writer = SPICE_KINDS[leaf.kind];
  if (writer) writer(leaf.values as never, component, cards);
  else if (mountOf(leaf) !== 'shunt') cards.wire(from, to);
}

function commentOn(component: Component, name: string) {
  if ('end' in component) return `* The end of ${name}`;
  const { leaf } = component;
  const real = isLine(leaf) && leaf.values.medium !== 'ideal' && leaf.values;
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
  const notes = [
    missing && `SPICE cannot express these, so a plain wire stands in for each: ${missing}.`,
    narrow && `These are exact only at ${shortQuantity(design.frequency, 'Hz')}: ${narrow}.`,
  ].filter(Boolean);
  const cards = createCards(design);
  for (const component of components) {
    if (component.index !== undefined)
      cards.lines.push(commentOn(component, names[component.index]!));
    write(component, design, cards);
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
