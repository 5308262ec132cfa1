import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse } from '../network/analysis/analysis';
import { betterFrequency, withDataAdded } from '../network/sweep/placing';
import cases from '../testing/fixtures/exports/expected.json';
import reported from '../testing/fixtures/exports/reported.json';
import { designOf, expectClose, readAgreeing } from '../testing/helpers';
import { resultsOf } from './writers/results';

const bytesOf = (name) =>
  readFileSync(new URL(`../testing/fixtures/exports/${name}`, import.meta.url));

/** What the notice or the refusal must say, in the app's own words. */
const WORDS = {
  'hfss-named-ports-s21-only.csv': /only a transmission.*gives no impedance. Export/,
  'cst-magnitude-only.txt': /magnitude alone gives no impedance.*Export/,
  'hfss-variations-a.csv': /2 variations.*the first, “L='28mm'”/,
  'hfss-variations-b.csv': /2 variations.*the first, “L \[mm] = 28”/,
  'vnaj-unmeasured-0db-a.s2p': /Not measured: S₁₂ and S₂₂/,
  'zplots-unsigned-phase.csv': /never negative, so the sign of X may be missing/,
  's1p-holds-s21-a.s1p': /holds only a transmission, S21, which gives no impedance/,
  'fieldfox-unshown-a.s2p': /Not measured: S₁₂ and S₂₁/,
  'mdif-a.mdf': /2 variations.*the first, “Cpf = 1.5”/,
  'two-scalar-traces-a.csv': /no phase.*both are magnitudes. Export/,
  'calibration-a.cal': /a calibration, not a measurement/,
  'nec-deck-a.nec': /NEC input deck.*Run it, and open the .out file/,
  'eznec-two-sources.txt': /2 variations.*the first, “Src # = 1”/,
};

const lines = (text) => text.split(/\r?\n/).filter(Boolean);
const isCsv = (name) => name.endsWith('.csv') && !/antscope|qucs|nanovna|rs-zva/.test(name);
const outsideQuotes = (text, pattern, put) =>
  text.replace(new RegExp(`"[^"]*"|${pattern}`, 'g'), (found) => (found[0] === '"' ? found : put));

/** Each gives the file as it might also be saved; false where that makes no sense for it. */
const SAVINGS = {
  'as it is': (text) => text,
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'with a byte-order mark and lone carriage returns': (text) => `\ufeff${lines(text).join('\r')}`,
  'with empty lines': (text) => `\n${lines(text).join('\n\n')}\n\n`,
  'with semicolons and decimal commas': (text, name) =>
    isCsv(name) && outsideQuotes(text, ',', ';').replace(/(?<=\d)\.(?=\d)/g, ','),
  'with tabs': (text, name) => isCsv(name) && outsideQuotes(text, ',', '\t'),
  'under a title, with empty cells at the ends': (text, name) =>
    isCsv(name) &&
    ['My antenna', '20 Dec 2026', ...lines(text)].map((line) => `${line},,`).join('\n'),
  'with every cell quoted': (text, name) =>
    isCsv(name) &&
    !text.includes('"') &&
    lines(text)
      .map((line) => `"${line.split(',').join('","')}"`)
      .join('\n'),
};

/** Where a case allows two outcomes, the one that the app has. The choke's figure is due only after a choice. */
const CHOSEN = {
  'nec-current-source-a.out': { refused: false },
  's1p-holds-s21-a.s1p': { refused: true },
  'choke-through-a.s2p': { expected: { files: [{ points: 5 }] } },
};
const ALL = [...cases, ...reported].map((one) => ({ ...one, ...CHOSEN[one.name] }));

describe.each(ALL)('$writer', ({ name, link, expected, refused, notice, asks }) => {
  const savings = Object.entries(SAVINGS).map(([how, save]) => [
    how,
    save(bytesOf(name).toString(), name),
  ]);
  test.each(savings.filter(([, content]) => content))('%s', (_, content) => {
    if (refused) return expect(() => readAgreeing(name, content)).toThrow(WORDS[name]);
    const { file, notes, wasAsked } = readAgreeing(name, content);
    expect(Boolean(wasAsked)).toBe(Boolean(asks));
    if (notice) expect(notes.join(' ')).toMatch(WORDS[name]);
    const design = withDataAdded(designOf(link), [file]);
    if (file.ports === 1) expect(betterFrequency(design)).toBeNull();
    expectClose(resultsOf(analyse(design)), expected, 1e-4);
  });
});
