import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { abs, sub, complex } from '../../math/complex';
import { quotient, toSphere } from '../../math/point';
import { analyse } from '../../network/analysis/analysis';
import { EMPTY_DESIGN, terminationPoint } from '../../network/circuit/design';
import { createElement } from '../../network/circuit/element';
import { anyDesign, anyTree, between, TYPED_KINDS } from '../../testing/arbitraries';
import { dataFrom, designOf, designWith, expectClose, resultsFor } from '../../testing/helpers';
import { writeLink } from '../../link/link';
import { kitParts } from '../../network/parts/kit';
import { asElement } from '../../network/parts/stock';
import { capacitorOhms, coilOhms, madeUpKit } from '../../testing/kits';
import { createKitReader } from '../kits/read-kit';
import { partsList } from './parts-list';
import { spiceOf } from './spice';
import { DEFAULT_VIEW } from '../../link/default-view';

const NO_SPICE = spawnSync('ngspice', ['--version']).error ? 'ngspice is not installed' : '';

/** The input impedance with 30 Ω at the output, by driving 1 A into it. */
function simulate(design) {
  const f = design.frequency;
  const deck = `test\n${spiceOf(design).text}X1 a b smith_sphere\nRL b 0 30\nI1 0 a AC 1\n.control\nset numdgt=15\nac lin 1 ${f} ${f}\nprint v(a)\nquit\n.endc\n.end\n`;
  const { stdout, stderr } = spawnSync('ngspice', ['-b'], { input: deck, encoding: 'utf8' });
  expect(stdout + stderr, deck).not.toMatch(/singular|warning|gmin/i);
  const [, re, im] = /v\(a\) = (\S+),\s*(\S+)/.exec(stdout) ?? expect.fail(stdout + stderr);
  return complex(Number(re), Number(im));
}

test('ngspice finds the same input impedance, with no warning', ({ skip }) => {
  skip(Boolean(NO_SPICE), NO_SPICE);
  const kinds = TYPED_KINDS.filter((kind) => !['abcd', 'gamma-map', 's'].includes(kind));
  const random = kinds.flatMap((kind) =>
    fc.sample(anyDesign({ kinds: [kind, 'series-l', 'shunt-c'], maxLength: 3 }), 5),
  );
  const fresh = kinds.map((kind) => ({
    ...EMPTY_DESIGN,
    elements: [createElement(0, kind, EMPTY_DESIGN)],
  }));
  const chosen = [
    '#repeat=3&e=series-c:c=5p,once=1&e=line:len=1,loss=2,vf=0.7&e=shunt-r:r=-400',
    '#e=series-r:r=0&e=shunt-c:c=0&e=shunt-r:r=inf&e=attenuator:db=0&e=line:deg=0',
    '#e=shunt-c:c=1p&e=series-c:c=2p&e=shunt-c:c=3p',
    '#e=shunt-c:c=3p,first=2p,second=1p,via=1n&e=series-l:l=2n,first=6n,second=3n,q=40',
    ...[
      'line:',
      'shunt-stub:end=short,',
      'series-stub:end=short,',
      'series-stub:end=open,',
    ].flatMap((kind) => [
      `#f=1M&e=${kind}len=30,medium=cable,vf=0.66,k0=2.156088,k1=0.777862,k2=0.008695`,
      `#e=${kind}len=0.03,medium=microstrip,w=3e-3,h=1.6e-3,t=35u,er=4.4,tand=0.02`,
    ]),
    '#e=series-c:c=1p&e=shunt-c:c=2p&e=series-c:c=3p',
    '#e=shunt-l:l=5n&e=series-l:l=9n&e=shunt-l:l=7n',
    '#e=shunt-stub:deg=30,end=short&e=line:deg=45&e=shunt-stub:deg=50,end=short',
    '#e=shunt-l:l=5n&e=transformer:n=2&e=series-stub:deg=20,end=short&e=shunt-l:l=7n',
    '#e=series-c:c=1p&e=series-stub:deg=20,end=open&e=transformer:n=2&e=series-c:c=3p',
  ].map(designOf);
  const trees = fc.sample(anyTree({ kinds }), 120);
  for (const given of [...fresh, ...chosen, ...random, ...trees]) {
    const design = { ...given, load: complex(30) };
    const { input } = analyse(design);
    if (!quotient(input)) continue;
    const name = writeLink({ design, view: DEFAULT_VIEW });
    expectClose(
      { [name]: toSphere(terminationPoint(simulate(design), design.z0)) },
      { [name]: toSphere(input) },
      1e-6,
    );
  }
});

test('ngspice finds a kit’s parts as near to their data as the netlist says', ({ skip }) => {
  skip(Boolean(NO_SPICE), NO_SPICE);
  const reader = createKitReader('kit');
  for (const [name, text] of Object.entries(madeUpKit())) reader.add(name, Buffer.from(text));
  const kit = reader.finish();
  for (const part of ['l', 'c'].map((kind) => kitParts(kit, kind)[4])) {
    const design = { ...designOf('#f=2G'), elements: [{ ...asElement(part), id: 0 }] };
    const percent = Number(/within (\S+)%/.exec(spiceOf(design).notes[0])[1]);
    const truth = (part.kind === 'l' ? coilOhms : capacitorOhms)(part.value)(2e9);
    expect(percent).toBeLessThan(1);
    expect(abs(sub(sub(simulate(design), complex(30)), truth)) / abs(truth)).toBeLessThan(
      percent / 100 + 1e-3,
    );
  }
});

test('it says what it cannot express', () => {
  expect(spiceOf(designOf('#e=series-l:l=1n,esr=1&e=line:deg=9')).notes).toEqual([]);
  expect(spiceOf(designOf('#e=series-l:l=1n,q=50&e=abcd:a=1,b=0,c=0,d=1')).notes).toEqual([
    expect.stringMatching(/cannot express.*ABCD block/),
    expect.stringMatching(/only at 1 GHz: Series inductor/),
  ]);
});

test('a file goes by its name, which stays text in the netlist and the parts list', () => {
  const design = designWith(
    dataFrom('# Hz S RI\n1 0 0 1 0 1 0 0 0', '=a\n.end\tb'),
    '#e=file:data=FILE',
  );
  expect(spiceOf(design).text).toContain('\n* =a .end b\n');
  expect(partsList(design)).toContain("\n1\t'=a .end b\t");
});

test('ngspice finds the same volts and amps in random ladders', ({ skip }) => {
  skip(Boolean(NO_SPICE), NO_SPICE);
  const part = fc.record({
    mount: fc.constantFrom('series', 'shunt'),
    letter: fc.constantFrom('r', 'l', 'c'),
    ohms: between(5, 300),
    esr: between(0.1, 5),
  });
  const omega = 2 * Math.PI * 7e6;
  for (const parts of fc.sample(fc.array(part, { minLength: 2, maxLength: 6 }), 25)) {
    // This netlist is written here, with an ammeter in each part, and owes nothing to the export.
    let node = 'n0';
    const built = parts.map(({ mount, letter, ohms, esr }, k) => {
      const value = { r: ohms, l: ohms / omega, c: 1 / (ohms * omega) }[letter];
      const from = node;
      const to = mount === 'series' ? (node = `n${k + 1}`) : '0';
      return {
        keys: `&e=${mount}-${letter}:${letter}=${value}${letter === 'r' ? '' : `,esr=${esr}`}`,
        cards: `V${k} ${from} a${k} 0\n${letter}${k} a${k} b${k} ${value}\nRS${k} b${k} ${to} ${letter === 'r' ? 1e-7 : esr}\nRD${k} a${k} 0 1e13\n`,
        prints: `print mag(${to === '0' ? `v(${from})` : `v(${from})-v(${to})`})\nprint mag(i(V${k}))\n`,
      };
    });
    const all = (key) => built.map((own) => own[key]).join('');
    // 100 W from 25 Ω is 100 V RMS.
    const deck = `test\nVG g 0 AC 100\nRG g n0 25\n${all('cards')}RLOAD ${node} 0 80\n.control\nset numdgt=12\nac lin 1 7e6 7e6\n${all('prints')}quit\n.endc\n.end\n`;
    const { stdout } = spawnSync('ngspice', ['-b'], { input: deck, encoding: 'utf8' });
    const simulated = [...stdout.matchAll(/^mag\(.*\) = (\S+)/gm)].map(([, size]) => Number(size));
    const { elements } = resultsFor(`#f=7M&power=100&source=25&load=80${all('keys')}`).power;
    expect(simulated).toHaveLength(2 * parts.length);
    elements
      .flatMap(({ volts, amps }) => [volts, amps])
      .forEach((own, k) => expect(own / simulated[k]).toBeCloseTo(1, 5));
  }
});

test('the parts list gives a line’s angle at the design’s frequency, and names that', () => {
  expect(partsList(designOf('#f=100M&e=line:deg=90,at=1G'))).toMatch(/\(9°\), 50 Ω at 100 MHz/);
});
