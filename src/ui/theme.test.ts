import { lab, rgb } from 'd3-color';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dot } from '../math/vector';
import { elementColour } from '../scene/roles';

/** Machado, Oliveira and Fernandes (2009), full severity, on linear RGB. */
const SIGHTS = {
  usual: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
};

const css = readFileSync(new URL('./theme.css', import.meta.url), 'utf8');

function seen(name, scheme, sight) {
  const hex = new RegExp(`--${name}: light-dark\\(#(\\w+), #(\\w+)`).exec(css)[scheme];
  const linear = hex.match(/../g).map((pair) => (parseInt(pair, 16) / 255) ** 2.2);
  const [r, g, b] = sight.map((row) => 255 * Math.max(0, dot(row, linear)) ** (1 / 2.2));
  return lab(rgb(r, g, b));
}

test.each(Object.entries(SIGHTS))(
  'the two circles, and the paths of neighbouring elements, differ in colour to %s sight',
  (_, sight) => {
    const pairs = [
      ['direct', 'inverse'],
      ...[0, 1, 2, 3, 4, 5].map((k) => [elementColour(k), elementColour(k + 1)]),
    ];
    const close = [1, 2].flatMap((scheme) =>
      pairs.flatMap((pair) => {
        const [p, q] = pair.map((name) => seen(name, scheme, sight));
        const gap = Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b);
        return gap < 20 ? `${pair.join(' and ')} in scheme ${scheme}: ${gap.toFixed(0)}` : [];
      }),
    );
    expect(close).toEqual([]);
  },
);
