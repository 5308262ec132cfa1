import { Marked } from 'marked';

// The manual is the folder docs/, as it is.

const SOURCES = import.meta.glob<string>('../../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../../docs/images/*.webp', {
  query: '?url',
  import: 'default',
  eager: true,
});

export const CONTENTS = {
  Start: ['tutorial', 'using'],
  'How to': [
    'matching',
    'sweeping',
    'filters',
    'parts',
    'tuner',
    'power',
    'load-map',
    'lines',
    'analyser',
    'board',
    'circuits',
    'amplifiers',
    'constructions',
    'report',
    'library',
    'publishing',
  ],
  Reference: [
    'files',
    'links',
    'elements',
    'results',
    'models',
    'mathematics',
    'speed',
    'architecture',
  ],
};

const sourceOf = (page: string) => SOURCES[`../../../docs/${page}.md`];

export const isPage = (page: string) => sourceOf(page) !== undefined;

export const titleOf = (page: string) => /^# (.*)/.exec(sourceOf(page)!)![1]!;

/** As GitHub makes it, so that one link works in both places. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');

export const addressOf = (section: string) => `?manual=${encodeURIComponent(section)}`;

/** `#v=1…` opens a design, and any other relative address is a section. */
export function htmlOf(page: string) {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth + 1} data-anchor="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
      },
      image: ({ href, text }) =>
        `<img src="${IMAGES[`../../../docs/${href}`]}" alt="${text}" width="1440" height="900" loading="lazy">`,
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        if (href.startsWith('#v='))
          return `<a class="live" href="${location.pathname}${href.replaceAll('&', '&amp;')}">${words}</a>`;
        const section = href.startsWith('#') ? page + href : href.replace('.md', '');
        // The app has no copy of the source or of the README.
        return href.startsWith('../')
          ? words
          : `<a href="${addressOf(section)}" data-section="${section}">${words}</a>`;
      },
    },
  });
  return marked.parse(sourceOf(page)!, { async: false });
}

/** Each heading with the text under it. */
export const sectionsOf = (page: string) =>
  sourceOf(page)!
    .split(/^#+ /m)
    .slice(1)
    .map((part) => {
      const heading = part.slice(0, part.indexOf('\n'));
      return {
        page,
        heading,
        section: `${page}#${anchorOf(heading)}`,
        text: part.replace(/\]\(.*?\)/g, '').toLowerCase(),
      };
    });

/** The sections that have every word, and first those that have them most often or in the heading. */
export function search(typed: string) {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  return Object.values(CONTENTS)
    .flat()
    .flatMap(sectionsOf)
    .map((found) => ({
      ...found,
      score: words.reduce(
        (score, word) =>
          score *
          (found.text.split(word).length - 1) *
          (found.heading.toLowerCase().includes(word) ? 5 : 1),
        1,
      ),
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}
