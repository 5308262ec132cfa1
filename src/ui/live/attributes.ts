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
  if (name === 'style') {
    const before = (old ?? {}) as Props;
    const after = (value ?? {}) as Props;
    for (const key in { ...before, ...after })
      if (after[key] !== before[key])
        node.style.setProperty(dashed(key), (after[key] ?? '') as string);
  } else if (name.startsWith('on')) {
    // A handler gets the browser's own event.
    Object.assign(node, { [name.toLowerCase()]: value ?? null });
  } else if (value === undefined || (value === false && !name.startsWith('aria-')))
    node.removeAttribute(dashed(name));
  else node.setAttribute(dashed(name), value as string);
}

/** Writes what differs between two sets of JSX attributes. */
export function patchAttributes(node: HTMLElement | SVGElement, old: Props, next: Props) {
  for (const name in next)
    if (next[name] !== old[name] && name !== 'children') write(node, name, next[name], old[name]);
  for (const name in old) if (!(name in next)) write(node, name, undefined, old[name]);
}
