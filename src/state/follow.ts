import { hasRepeat } from '../network/circuit/fold';
import { WHOLE_MAPS, type View } from '../link/view';
import type { Design } from '../network/circuit/design';
import { outlineOf, placesOf } from '../network/circuit/tree';

function movesBetween(before: Design, after: Design) {
  const old = placesOf(before.elements);
  const moved = (index: number) =>
    placesOf(after.elements).find(({ element }) => element.id === old[index]?.element.id);
  /** A node stays behind the nearest element ahead of it that is left. Inside a repeat it keeps its number. */
  const node = (at: number): number => {
    if (at < 1 || hasRepeat(before) || at > before.elements.length) return at;
    return (moved(at - 1)?.top ?? node(at - 1) - 1) + 1;
  };
  return { old, moved, node };
}

/** The design with its network's place and its target's plane where they were, unless the change itself has moved that. */
export function followNodes(before: Design, after: Design): Design {
  if (outlineOf(before.elements) === outlineOf(after.elements)) return after;
  const { node, moved } = movesBetween(before, after);
  const last = before.elements.length;
  // The plane stays in front of the nearest element behind it that is left.
  const first = [...before.elements.keys()]
    .filter((index) => index >= last - (before.behind ?? 0))
    .map(moved)
    .find(Boolean);
  return {
    ...after,
    ...(before.matchNode === after.matchNode && { matchNode: node(after.matchNode) }),
    ...(after.behind &&
      before.behind === after.behind && { behind: first ? after.elements.length - first.top : 0 }),
  };
}

/**
 * A view names elements and nodes by number, as its link does. This keeps each number with the
 * element that it meant, by that element's identity, and lets go of one that has been removed.
 */
export function followElements(shown: View, before: Design, after: Design): View {
  const view = before.vary === after.vary ? shown : { ...shown, shownSpan: null };
  if (outlineOf(before.elements) === outlineOf(after.elements)) return view;
  const { old, moved, node } = movesBetween(before, after);
  const { selected, mapPart, map, along, split, embed } = view;
  const part = moved(mapPart);
  const wholeMap = WHOLE_MAPS.find((name) => name === map) ?? 'vswr';
  const line = along % 1 > 0 && !hasRepeat(before) && moved(Math.floor(along));
  return {
    ...view,
    selected: selected === null ? null : (moved(selected)?.top ?? null),
    // Until a part has been chosen, there is none to follow.
    mapPart: mapPart === 0 && map === wholeMap ? 0 : (part?.index ?? 0),
    map: part || !old[mapPart] ? map : wholeMap,
    node: node(view.node),
    along: line ? line.top + (along % 1) : node(Math.floor(along)),
    split: (split && node(split)) || null,
    embed:
      embed &&
      embed.flatMap((name) =>
        /^\d/.test(name) ? (moved(Number(name) - 1)?.label.split('.')[0] ?? []) : name,
      ),
  };
}
