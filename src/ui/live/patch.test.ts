// @vitest-environment happy-dom
import fc from 'fast-check';
import { createContext, createElement as h, Fragment, memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { patch } from './patch';

/** A node as plain data. React leaves an empty `style` behind, and makes no node for empty text. */
const shapeOf = (node) =>
  node.nodeType === Node.TEXT_NODE
    ? node.data
    : {
        tag: `${node.namespaceURI} ${node.localName}`,
        style: node.style.cssText.split(/; ?/).sort(),
        attributes: [...node.attributes]
          .filter(({ name }) => name !== 'style')
          .map(({ name, value }) => `${name}=${value}`)
          .sort(),
        children: [...node.childNodes].map(shapeOf).filter(Boolean),
      };

function expectLikeReact(frames) {
  const ours = document.createElement('div');
  const theirs = document.createElement('div');
  const root = createRoot(theirs);
  let drawn = [];
  for (const jsx of frames) {
    drawn = patch(ours, drawn, jsx);
    flushSync(() => root.render(jsx));
    expect(shapeOf(ours)).toEqual(shapeOf(theirs));
  }
  root.unmount();
}

const Plain = ({ children }) => h('b', null, children);
const Passing = ({ children }) => children;
const TYPES = ['span', 'i', Fragment, Plain, Passing, memo(Plain), memo(Passing)];

const maybe = (...values) => fc.constantFrom(undefined, null, ...values);
const anyAttributes = fc.record(
  {
    className: maybe('a', 'b'),
    title: maybe('', '<b>'),
    hidden: maybe(true, false),
    tabIndex: maybe(0, -1),
    'aria-busy': maybe(true, false),
    'data-on': maybe(true, false, 0),
    style: maybe({}, { color: 'red' }, { fontSize: '2px', opacity: 0.5, '--myTone': 'blue' }),
  },
  { requiredKeys: [] },
);

const { anyJsx } = fc.letrec((tie) => ({
  anyJsx: fc.oneof(
    { maxDepth: 4 },
    maybe(true, false, '', 0, 'text', '<i>'),
    tie('tag'),
    tie('tag'),
    fc
      .uniqueArray(fc.tuple(fc.integer({ min: 0, max: 4 }), fc.option(tie('tag'))), {
        selector: ([key]) => key,
        maxLength: 4,
      })
      .map((items) => items.map(([key, tag]) => tag && h(tag.type, { ...tag.props, key }))),
  ),
  tag: fc
    .tuple(fc.constantFrom(...TYPES), anyAttributes, fc.array(tie('anyJsx'), { maxLength: 3 }))
    .map(([type, props, children]) =>
      h(type, typeof type === 'string' ? props : null, ...children),
    ),
}));

test('any run of JSX leaves the nodes that React leaves', () => {
  fc.assert(fc.property(fc.array(anyJsx, { minLength: 2, maxLength: 5 }), expectLikeReact));
});

test('attributes of tables, labels and SVG have the names that React gives them', () => {
  const row = h('tr', null, h('td', { rowSpan: 2, colSpan: 3 }, h('label', { htmlFor: 'a' })));
  const path = h('path', {
    strokeWidth: 2,
    fillOpacity: 0.5,
    pathLength: 1,
    clipPath: 'url(#a)',
    tabIndex: 0,
  });
  const text = h(
    'text',
    { textAnchor: 'end', textLength: 9, fontSize: 3, paintOrder: 'stroke' },
    'a',
  );
  expectLikeReact([
    h('table', null, h('tbody', null, row)),
    h('svg', { viewBox: '0 0 1 1', preserveAspectRatio: 'none' }, path, text),
  ]);
});

test('a keyed node is moved, not made again, and a function with the same props is not called', () => {
  const parent = document.createElement('div');
  const Item = vi.fn(({ name }) => h('p', null, name));
  const list = (names) => names.map((name) => h(Item, { key: name, name }));
  const drawn = patch(parent, [], list(['a', 'b']));
  const [first] = parent.children;
  patch(parent, drawn, list(['b', 'a']));
  expect(parent.textContent).toBe('ba');
  expect(parent.lastChild).toBe(first);
  expect(Item).toHaveBeenCalledTimes(2);
});

test.each([
  ['a context', h(createContext(0), { value: 1 }, 'a')],
  ['a ref', h('p', { ref: () => {} })],
  ['raw HTML', h('p', { dangerouslySetInnerHTML: { __html: '<i>' } })],
  ['an input’s value', h('input', { value: 'a' })],
  ['an event of React’s own', h('input', { onChange: () => {} })],
  ['a length without a unit', h('p', { style: { width: 3 } })],
  ['a set', new Set(['a'])],
  ['HTML inside SVG', h('svg', null, h('foreignObject'))],
])('it throws on %s', (_, jsx) => {
  expect(() => patch(document.createElement('div'), [], jsx)).toThrow('Live cannot draw');
});

test('it throws on a hook', () => {
  const complaint = vi.spyOn(console, 'error').mockImplementation(() => {});
  const Hooked = () => useState(0)[0];
  expect(() => patch(document.createElement('div'), [], h(Hooked))).toThrow();
  complaint.mockClear();
});
