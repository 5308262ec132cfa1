import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { cannotDraw, patchAttributes, type Props } from './attributes';

/** What was drawn for one piece of JSX: a text, a tag, or a list or component, which has no node. */
export interface Drawn {
  readonly type: unknown;
  readonly key: string | null;
  readonly node?: Text | HTMLElement | SVGElement;
  content: unknown;
  children: Drawn[];
}

const TEXT = Symbol();
const LIST = Symbol();
const SVG = 'http://www.w3.org/2000/svg';

/** Set when a node comes, goes or moves, so that its parent is put in order. Most moves set nothing. */
let isReshaped = false;

const keyOf = (jsx: ReactNode) => (isValidElement(jsx) ? jsx.key : null);

function isSame(old: Props, next: Props) {
  for (const name in next) if (old[name] !== next[name]) return false;
  for (const name in old) if (!(name in next)) return false;
  return true;
}

type Component = (props: Props) => ReactNode;

/** What a fragment, a plain function or a `memo` of one holds. A hook in it makes React throw. */
function contentOf(type: unknown, props: Props): ReactNode {
  if (typeof type === 'function') return (type as Component)(props);
  if (type === Fragment) return props['children'] as ReactNode;
  const inner = (type as { type?: unknown }).type;
  return inner ? contentOf(inner, props) : cannotDraw('a context or a lazy part');
}

function create(type: unknown, key: string | null, parent: Element): Drawn {
  isReshaped = true;
  if (type === 'foreignObject') cannotDraw(type);
  const node =
    type === TEXT
      ? new Text()
      : typeof type !== 'string'
        ? undefined
        : (document.createElementNS(
            type === 'svg' ? SVG : parent.namespaceURI,
            type,
          ) as SVGElement);
  return { type, key, node, content: undefined, children: [] };
}

/** Items are matched by their key, or else by their place. */
function drawList(parent: Element, old: readonly Drawn[], jsx: ReactNode): Drawn[] {
  const items: ReactNode[] = Array.isArray(jsx) ? jsx : jsx === undefined ? [] : [jsx];
  if (items.length !== old.length) isReshaped = true;
  let byKey: Map<string | null, Drawn> | undefined;
  return items.map((item, place) => {
    const key = keyOf(item);
    if (!byKey && old[place]?.key === key) return draw(parent, old[place], item);
    isReshaped = true;
    byKey ??= new Map(old.slice(place).map((drawn) => [drawn.key, drawn]));
    const match =
      key === null ? (old[place]?.key === null ? old[place] : undefined) : byKey.get(key);
    byKey.delete(key);
    return draw(parent, match, item);
  });
}

function draw(parent: Element, old: Drawn | undefined, jsx: ReactNode): Drawn {
  const isText = typeof jsx === 'string' || typeof jsx === 'number';
  const element = isValidElement(jsx) ? (jsx as ReactElement<Props>) : null;
  const type = isText ? TEXT : (element?.type ?? LIST);
  const drawn = old?.type === type ? old : create(type, keyOf(jsx), parent);
  const { node, content, children } = drawn;
  if (!element) {
    if (jsx && typeof jsx === 'object' && !Array.isArray(jsx))
      cannotDraw('a list that is no array');
    if (!isText) drawn.children = drawList(parent, children, Array.isArray(jsx) ? jsx : undefined);
    else if (jsx !== content) {
      (node as Text).data = String((drawn.content = jsx));
      // A translator has put something else in its place.
      if (!node!.parentNode) isReshaped = true;
    }
    return drawn;
  }
  const { props } = element;
  if (node instanceof Element) {
    const before = (content ?? {}) as Props;
    const inner = props['children'] as ReactNode;
    patchAttributes(node, before, props);
    if (inner !== before['children']) drawn.children = patch(node, children, inner);
  } else if (!content || !isSame(content as Props, props)) {
    drawn.children = drawList(parent, children, contentOf(type, props));
  }
  drawn.content = props;
  return drawn;
}

const nodesOf = (all: readonly Drawn[]): Node[] =>
  all.flatMap(({ node, children }) => node ?? nodesOf(children));

/** Nodes that are in their place are left alone, since moving one would take its focus. */
function arrange(parent: Element, nodes: readonly Node[]) {
  const kept = new Set(nodes);
  for (const child of Array.from(parent.childNodes)) if (!kept.has(child)) child.remove();
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
  }
}

/**
 * Makes an element's children what some JSX says, writing only what differs from the last time.
 * The JSX may hold tags, text, lists, fragments, and plain functions without hooks; anything else throws. A function is
 * not called again while its props stay the same.
 */
export function patch(parent: Element, old: readonly Drawn[], jsx: ReactNode): Drawn[] {
  const outer = isReshaped;
  isReshaped = false;
  const children = drawList(parent, old, jsx);
  if (isReshaped) arrange(parent, nodesOf(children));
  isReshaped = outer;
  return children;
}
