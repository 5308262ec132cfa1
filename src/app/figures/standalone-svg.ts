import type { Size } from '../../ui/use-size';

const SVG = 'http://www.w3.org/2000/svg';

/** What only the live page needs. */
const LIVE_ATTRIBUTE = /^(class|style|tabindex|role|aria-.*|pointer-events)$/;

function toHex(colour: string): string {
  const channels = colour.match(/[\d.]+/g)?.slice(0, 3) ?? [];
  const full = colour.startsWith('color(') ? 255 : 1;
  return `#${channels
    .map((channel) =>
      Math.round(Number(channel) * full)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

/** Drawing programs know no CSS variables, and many would paint a label's halo over its text. */
function flatten(live: Element): Element {
  const copy = live.cloneNode(true) as Element;
  const [originals, copies] = [live, copy].map((root) => [root, ...root.querySelectorAll('*')]) as [
    Element[],
    Element[],
  ];
  copies.forEach((node, k) => {
    if (node.matches('.hit, [fill-opacity="0"]')) return node.remove();
    if (node.matches('.labels'))
      for (const name of ['stroke', 'paint-order']) node.removeAttribute(name);
    for (const name of node.getAttributeNames()) {
      if (LIVE_ATTRIBUTE.test(name)) node.removeAttribute(name);
      else if (/var\(|currentColor/.test(node.getAttribute(name) ?? ''))
        node.setAttribute(name, toHex(getComputedStyle(originals[k]!).getPropertyValue(name)));
    }
  });
  return copy;
}

function create(name: string, attributes: Record<string, string | number>) {
  const node = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, String(value));
  return node;
}

/** One SVG that needs nothing else, from live layers and the heights at which they go. */
export function standaloneSvg(
  title: string,
  { width, height }: Size,
  layers: readonly (readonly [svg: Element, top: number])[],
) {
  const root = create('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
  });
  root.append(
    Object.assign(create('title', {}), { textContent: title }),
    create('rect', { width, height, fill: '#ffffff' }),
  );
  for (const [layer, top] of layers) {
    const flat = flatten(layer);
    flat.setAttribute('y', String(top));
    root.append(flat);
  }
  return root;
}

/** XML has no way to write these, and a file's name may hold any of them. */
const NOT_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

export const svgText = (svg: Element) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg).replace(NOT_XML, '\ufffd')}\n`;

/** Over 400 dpi across a page. */
const PNG_SCALE = 6;
/** Browsers make no wider canvas. */
const MOST_PIXELS = 16_000;

/** Null if the browser cannot make it. */
export const toPng = (svg: Element) => paint(svg).catch(() => null);

async function paint(svg: Element): Promise<Blob | null> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(svg))}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, MOST_PIXELS / image.width);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: scale * image.width,
    height: scale * image.height,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
