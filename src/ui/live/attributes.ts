export type Props = Readonly<Record<string, unknown>>;

const OWN_NAMES: Record<string, string> = {
  className: 'class',
  tabIndex: 'tabindex',
  colSpan: 'colspan',
  viewBox: 'viewBox',
};

const dashed = (name: string) =>
  (OWN_NAMES[name] ??= name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

function write(node: HTMLElement | SVGElement, name: string, value: unknown, old: unknown) {
  if (name === 'children' || value === old) return;
  if (name === 'style')
    eachChange((old ?? {}) as Props, (value ?? {}) as Props, (key, own) =>
      node.style.setProperty(dashed(key), String(own ?? '')),
    );
  // A handler gets the browser's own event.
  else if (name.startsWith('on')) Object.assign(node, { [name.toLowerCase()]: value ?? null });
  else if (value === undefined || (value === false && !name.startsWith('aria-')))
    node.removeAttribute(dashed(name));
  else node.setAttribute(dashed(name), String(value));
}

function eachChange(old: Props, next: Props, visit: (name: string, value: unknown) => void) {
  for (const name in next) if (next[name] !== old[name]) visit(name, next[name]);
  for (const name in old) if (!(name in next)) visit(name, undefined);
}

/** Writes what differs between two sets of JSX attributes. */
export const patchAttributes = (node: HTMLElement | SVGElement, old: Props, next: Props) =>
  eachChange(old, next, (name, value) => write(node, name, value, old[name]));
