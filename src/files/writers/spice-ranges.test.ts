import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { createElement } from '../../network/circuit/element';
import { DEFAULT_VIEW } from '../../link/default-view';
import { readLink, writeLink } from '../../link/link';
import { complex } from '../../math/complex';
import { analyse } from '../../network/analysis/analysis';
import { designFilter } from '../../network/filters/filter';
import { kitParts } from '../../network/parts/kit';
import { asElement } from '../../network/parts/stock';
import { anyDesign, TYPED_KINDS } from '../../testing/arbitraries';
import { designOf } from '../../testing/helpers';
import { madeUpKit, NO_SHARED_KITS, sharedKitFiles } from '../../testing/kits';
import { createKitReader } from '../kits/read-kit';
import { resultsOf } from './results';
import { spiceOf } from './spice';

const NO_SPICE = Boolean(spawnSync('ngspice', ['--version']).error);

function ngspice(deck) {
  const { stdout, stderr } = spawnSync('ngspice', ['-b'], { input: deck, encoding: 'utf8' });
  expect(stdout + stderr, deck).not.toMatch(/singular|warning|gmin|error/i);
  return [...stdout.matchAll(/^\d+\t(\S+)\t(\S+)/gm)].map(([, x, y]) => [Number(x), Number(y)]);
}

/** The greatest difference in the gain between resistive ends, in decibels. */
function worstDb(design) {
  const { z0, load, bands } = design;
  const sweeps = [...bands, ...design.goals].map(
    ({ start, stop }) => `ac lin 38 ${start || stop / 99} ${stop}\nprint vdb(b)\n`,
  );
  const rows = ngspice(
    `test\n${spiceOf(design).text}X1 a b smith_sphere\nVG g 0 DC 0 AC ${2 * Math.sqrt(z0 / load.re)}\nRG g a ${z0}\nRL b 0 ${load.re}\n.control\nset numdgt=12\n${sweeps.join('')}quit\n.endc\n.end\n`,
  );
  expect(rows.length).toBeGreaterThanOrEqual(37 * sweeps.length);
  const misses = rows.map(([frequency, db]) => {
    const own = resultsOf(analyse({ ...design, frequency })).transducerGainDb;
    return own > -150 ? Math.abs(db - own) : 0;
  });
  return Math.max(...misses);
}

const withElements = (design, elements) => ({
  ...design,
  elements: elements.map(({ kind, values }, id) => createElement(id, kind, design, values)),
});

function filterOf(type, edges, stopEdge, response = 'chebyshev') {
  const { elements, goals } = designFilter({
    response,
    type,
    edges,
    stopEdge,
    rippleDb: 0.1,
    stopDb: 40,
    order: 5,
    first: 'shunt',
    ohms: 50,
    coilQ: 100,
    capacitorQ: 1000,
  });
  return withElements({ ...designOf(`#f=${edges[0]}`), goals }, elements);
}

describe.skipIf(NO_SPICE)('over the bands and the goals, ngspice is within 0.02 dB', () => {
  test.each([
    ['band-pass', [88e6, 108e6], 130e6],
    ['band-pass', [144e6, 148e6], 160e6],
    ['low-pass', [30e6], 54e6, 'elliptic'],
    ['high-pass', [1.8e6], 1e6],
    ['band-stop', [80e6, 120e6], 92e6],
  ])('for a %s of order 5 at %j Hz', (...asked) =>
    expect(worstDb(filterOf(...asked))).toBeLessThan(0.02),
  );

  const cable = 'medium=cable,vf=0.66,k0=2.156088,k1=0.777862,k2=0.008695';
  const strip = 'medium=microstrip,w=3e-3,h=1.6e-3,t=35u,er=4.4,tand=0.02';
  test.each([
    `f=7M&band=1.8M:30M&load=450&e=line:len=30,${cable}`,
    `f=7M&band=3M:30M&e=series-stub:end=open,len=7,${cable}&e=shunt-stub:end=short,len=3,${cable}`,
    `f=2.4G&band=1G:8G&load=20&e=line:len=0.1,${strip}&e=shunt-stub:end=open,len=0.008,${strip}`,
    'f=100M&band=10M:1G&load=200&e=line:len=10,loss=0.2,vf=0.7',
    'f=7M&band=3.5M:30M&load=2450&e=shunt-c:c=100p&e=wound:core=FT240-43,n1=2,n2=14,leak=150n,wire=0.001',
    'f=7M&band=1.8M:50M&e=series-coil:core=FT240-31,turns=12,cp=1.2p',
    'f=7M&band=7M:7.3M,14M:22M&e=series-coil:core=T50-6,turns=19,wire=0.0006&e=shunt-c:c=470p,q=500&e=series-coil:core=air,turns=9,dia=0.02,len=0.02',
    'f=13.56M&band=12M:15M&load=5&e=series-c:c=138p&e=coupled:l1=1u,l2=1u,k=0.1,q=40&e=series-c:c=138p',
    'f=900M&band=700M:2.7G&e=series-l:l=27n,q=55,qat=900M,cp=0.11p&e=shunt-z:z=20-40j',
  ])('for %s', (link) => {
    const { design } = readLink(`#load=50&${link}`.replace(/load=50&(?=.*load=)/, ''));
    expect(worstDb(design)).toBeLessThan(0.02);
    expect(spiceOf(design).notes.join()).not.toContain('uneven');
  });

  test.for([
    ['made-up parts', madeUpKit],
    ['makers’ parts', () => sharedKitFiles(['coilcraft-0402cs', 'johanson-r05l']), NO_SHARED_KITS],
  ])('for %s from a kit', ([, files, absent], { skip }) => {
    skip(Boolean(absent), absent);
    const reader = createKitReader('kit');
    for (const [name, text] of Object.entries(files())) reader.add(name, Buffer.from(text));
    const kit = reader.finish();
    const [coil, capacitor] = [kitParts(kit, 'l')[3], kitParts(kit, 'c')[1]].map((part) =>
      asElement(part),
    );
    const design = withElements(
      designOf('#f=2.44G&load=20&band=0.8G:2.5G&goal=loss:min:10:4.8G:5G'),
      [coil, { ...capacitor, kind: 'shunt-c' }, coil],
    );
    expect(worstDb(design)).toBeLessThan(0.02);
  });

  test('for random designs of each kind', () => {
    const kinds = TYPED_KINDS.filter((kind) => !['abcd', 'gamma-map', 's'].includes(kind));
    for (const kind of kinds)
      for (const [k, own] of fc
        .sample(anyDesign({ kinds: [kind, 'series-l', 'shunt-c'], maxLength: 4 }), 6)
        .entries()) {
        const ratio = [1.02, 1.2, 4][k % 3];
        const band = { start: own.frequency / ratio, stop: own.frequency * ratio };
        const design = { ...own, load: complex(30), bands: [band] };
        expect(worstDb(design), writeLink({ design, view: DEFAULT_VIEW })).toBeLessThan(0.02);
      }
  });
});

test('a match for a narrow band is passive, and needs no second subcircuit', () => {
  const { design } = readLink(
    '#f=98M&band=88M:108M&load=10&e=shunt-c:c=65p,q=500&e=series-l:l=32n,q=60',
  );
  const { text, notes } = spiceOf(design);
  expect(notes).toEqual([]);
  expect(text).toMatch(/^L2 \S+ \S+ 3.2e-8$/m);
  expect(text).not.toMatch(/^[RLC]\S* \S+ \S+ -|transient/m);
});

test.skipIf(NO_SPICE)('the subcircuit for transients settles, at the gain of its frequency', () => {
  const design = { ...filterOf('band-pass', [88e6, 108e6], 130e6), frequency: 98e6 };
  const { text, notes } = spiceOf(design);
  expect(notes.join()).toContain('smith_sphere_transient');
  expect(text.replace(/^\*.*\n/gm, '')).toMatch(
    /^((\.subckt|\.ends|[RLCKEFGTV]\w*) [-+\w. =]+\n)+$/,
  );
  const rows = ngspice(
    `test\n${text}X1 a b smith_sphere_transient\nVG g 0 DC 0 SIN(0 2 98e6)\nRG g a 50\nRL b 0 50\n.control\ntran 0.05n 1u 0.98u 0.05n\nprint v(b)\nquit\n.endc\n.end\n`,
  );
  const peak = Math.max(...rows.map(([, volts]) => volts));
  const { transducerGainDb } = resultsOf(analyse(design));
  expect(20 * Math.log10(peak)).toBeCloseTo(transducerGainDb, 1);
});
