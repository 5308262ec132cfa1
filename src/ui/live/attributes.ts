export type Props = Readonly<Record<string, unknown>>;

const OWN_NAMES: Record<string, string> = {
  className: 'class',
  htmlFor: 'for',
  viewBox: 'viewBox',
  tabIndex: 'tabindex',
};

/** SVG's presentation attributes. Its others, such as `pathLength`, keep their capitals. */
const DASHED =
  /^(stroke|fill|font|text(?!Length)|clip(?!PathU)|dominant|paint|pointer|vector|stop)/;

/** React gives these a meaning that no plain attribute or handler has. */
const REACTS_OWN =
  /^(ref|value|checked|selected|default|dangerously|autoFocus|on(Change|Double|.*Capture$))/;

/** These take the word "false", where others are left out. */
const SPELT_OUT = /^(aria-|data-|draggable|spellCheck|contentEditable|focusable)/;

const dashed = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function cannotDraw(what: string): never {
  throw new Error(`Live cannot draw ${what}.`);
}

/** An HTML element takes a name in any case. */
const attributeName = (name: string) =>
  (OWN_NAMES[name] ??= REACTS_OWN.test(name)
    ? cannotDraw(name)
    : DASHED.test(name)
      ? dashed(name)
      : name);

function writeStyle({ style }: HTMLElement | SVGElement, before: Props, after: Props) {
  for (const key in { ...before, ...after }) {
    const value = after[key] ?? '';
    if (value === before[key]) continue;
    const isVariable = key.startsWith('--');
    // React knows which numbers are pixels.
    if (typeof value === 'number' && !isVariable && key !== 'opacity')
      cannotDraw(`${key} without a unit`);
    style.setProperty(isVariable ? key : dashed(key), value as string);
  }
}

function write(node: HTMLElement | SVGElement, prop: string, value: unknown, old: unknown) {
  const name = attributeName(prop);
  if (name === 'style') writeStyle(node, (old ?? {}) as Props, (value ?? {}) as Props);
  // A handler gets the browser's own event.
  else if (name.startsWith('on')) Object.assign(node, { [name.toLowerCase()]: value ?? null });
  else if (value === undefined || value === null) node.removeAttribute(name);
  else if (typeof value === 'boolean' && !SPELT_OUT.test(name)) node.toggleAttribute(name, value);
  else node.setAttribute(name, value as string);
}

/** Writes what differs between two sets of JSX attributes. */
export function patchAttributes(node: HTMLElement | SVGElement, old: Props, next: Props) {
  for (const name in next)
    if (next[name] !== old[name] && name !== 'children') write(node, name, next[name], old[name]);
  for (const name in old) if (!(name in next)) write(node, name, undefined, old[name]);
}
