import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_LAYERS } from '../../link/layers';
import { CONSTRUCTIONS, PANELS, PLOTS } from '../../link/view';
import { KINDS } from '../../network/circuit/element';
import { GLOSSARY } from '../../text/glossary';
import { LESSON_NAMES } from '../../text/lesson-titles';
import { CONTENTS, search, sectionsOf } from './pages';
import { PLACES } from './places';

const read = (path) => readFileSync(path, 'utf8');
const PAGES = Object.values(CONTENTS).flat();
const SECTIONS = new Set([...PAGES, ...PAGES.flatMap(sectionsOf).map(({ section }) => section)]);
const missing = (sections) => sections.filter((section) => !SECTIONS.has(section));
const unnamed = (page, words) =>
  words.filter((word) => !read(`docs/${page}.md`).includes(`\`${word}\``));

test('the contents and the README list every page', () => {
  const names = readdirSync('docs').filter((name) => name.endsWith('.md'));
  expect(new Set(PAGES.map((page) => `${page}.md`))).toEqual(new Set(names));
  expect(names.filter((name) => !read('README.md').includes(`(docs/${name})`))).toEqual([]);
});

test('every link between pages, and every picture, is there', () => {
  for (const page of PAGES) {
    const targets = [...read(`docs/${page}.md`).matchAll(/\]\((?!#v=)(.*?)\)/g)].map(
      ([, href]) => href,
    );
    const isFile = (href) => /^(images|\.\.)\//.test(href);
    const sections = targets
      .filter((href) => !isFile(href))
      .map((href) => (href.startsWith('#') ? page + href : href.replace('.md', '')));
    expect(missing(sections), page).toEqual([]);
    expect(
      targets.filter((href) => isFile(href) && !existsSync(`docs/${href.split('#')[0]}`)),
      page,
    ).toEqual([]);
  }
});

test('the help on every control leads to a section', () => {
  const named = readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.tsx'))
    .flatMap((path) => [
      ...read(`src/${String(path)}`).matchAll(/ manual="(.*?)"|'([a-z-]+#[a-z-]+)'/g),
    ])
    .map(([, page, section]) => page ?? section);
  expect(named.length).toBeGreaterThan(12);
  const others = [
    ...PLACES.map(([, section]) => section),
    ...Object.values(GLOSSARY).map(({ section }) => section),
  ];
  expect(missing([...named, ...others])).toEqual([]);
});

test('the reference names every kind, key, layer, plot, tab, construction and lesson', () => {
  const keys = [...KINDS].flatMap(([kind, { parameters }]) => [kind, ...Object.keys(parameters)]);
  expect(unnamed('elements', [...new Set(keys)])).toEqual([]);
  expect(
    unnamed('links', [
      ...Object.keys(DEFAULT_LAYERS),
      ...PLOTS,
      ...PANELS,
      ...CONSTRUCTIONS,
      ...LESSON_NAMES,
    ]),
  ).toEqual([]);
});

test('a search puts a heading first, and finds nothing for nonsense', () => {
  expect(search('wind coil')[0].section).toBe('parts#wind-a-coil');
  expect(search('coil xyzzy')).toEqual([]);
});
