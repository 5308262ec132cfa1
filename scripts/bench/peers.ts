import { median, range } from 'd3-array';
import { spawnSync } from 'node:child_process';
import { buildDesign, sweep } from '../../lib/index.js';

const SWEEP = { start: 1e6, stop: 1e9, points: 100_001 };
const LOAD = 30;
const ROUNDS = 7;
/** The point at which the three must agree. */
const CHECKED = 40_000;

const ladder = (hasLines) =>
  range(20).map((k) =>
    hasLines && k % 5 === 4
      ? { kind: 'line', len: 0.05, z0: 60 }
      : k % 2
        ? { kind: 'shunt-c', c: 3e-12, esr: 0.1 }
        : { kind: 'series-l', l: 8e-9, esr: 0.2 },
  );

function byLibrary(elements) {
  const start = performance.now();
  const { gamma } = sweep(buildDesign({ load: LOAD, elements, sweep: SWEEP }));
  return { milliseconds: performance.now() - start, re: gamma[2 * CHECKED] };
}

/** Its own clock for the analysis, without starting up or printing the points. */
function byNgspice(elements) {
  let node = 0;
  const cards = elements.map(({ l, c, esr, len, z0 }, k) =>
    c
      ? `C${k} n${node} m${k} ${c}\nR${k} m${k} 0 ${esr}`
      : l
        ? `L${k} n${node} m${k} ${l}\nR${k} m${k} n${++node} ${esr}`
        : `T${k} n${node} 0 n${++node} 0 Z0=${z0} TD=${len / 299792458}`,
  );
  const deck = `ladder\nV1 s 0 AC 2\nRS s n0 50\n${cards.join('\n')}\nRL n${node} 0 ${LOAD}\n.save v(n0)\n.control\nset numdgt=12\nac lin ${SWEEP.points} ${SWEEP.start} ${SWEEP.stop}\nprint real(v(n0)[${CHECKED}])-1\nrusage all\nquit\n.endc\n.end\n`;
  const { stdout, error } = spawnSync('ngspice', ['-b'], { input: deck, encoding: 'utf8' });
  return (
    !error && {
      milliseconds: 1000 * Number(/analysis time \(seconds\) = (\S+)/.exec(stdout)[1]),
      re: Number(/-1 = (\S+)/.exec(stdout)[1]),
    }
  );
}

const SCIKIT_RF = `
import json, sys, time, numpy as np, skrf as rf
elements, sweep, load, checked = json.load(sys.stdin)
start = time.perf_counter()
f = rf.Frequency(sweep['start'], sweep['stop'], sweep['points'], unit='Hz')
medium = rf.media.DefinedGammaZ0(f, z0=50, z0_port=50, gamma=1j * f.w / rf.constants.c)
def port(e):
    if 'l' in e: return medium.resistor(e['esr'] + 1j * f.w * e['l'])
    if 'c' in e: return medium.shunt_resistor(e['esr'] + 1 / (1j * f.w * e['c']))
    return medium.line(e['len'], 'm', z0=e['z0'])
whole = rf.network.cascade_list([port(e) for e in elements]) ** medium.load((load - 50) / (load + 50))
print(json.dumps({'milliseconds': 1000 * (time.perf_counter() - start), 're': whole.s[checked, 0, 0].real}))
`;

function byScikitRf(elements) {
  const { stdout, status } = spawnSync(process.env.PYTHON ?? 'python3', ['-c', SCIKIT_RF], {
    input: JSON.stringify([elements, SWEEP, LOAD, CHECKED]),
    encoding: 'utf8',
  });
  return status === 0 && JSON.parse(stdout);
}

/** One long sweep by the library, and by the two programs that its users would otherwise script. */
export function measurePeers(report) {
  for (const [name, elements] of Object.entries({
    '20 coils and capacitors': ladder(false),
    '16 of them and 4 lines': ladder(true),
  })) {
    const own = range(ROUNDS).map(() => byLibrary(elements));
    const time = median(own, (run) => run.milliseconds);
    const first = own[0].milliseconds.toFixed(0);
    report(`100,001 points, ${name}`, `${time.toFixed(0)} ms; the first call ${first} ms`);
    for (const { peer, run, rounds } of [
      { peer: 'ngspice', run: byNgspice, rounds: ROUNDS },
      { peer: 'scikit-rf', run: byScikitRf, rounds: 3 },
    ]) {
      const runs = range(rounds).map(() => run(elements));
      if (!runs[0]) {
        report(`  ${peer}`, 'skipped: it is not installed');
        continue;
      }
      if (!(Math.abs(runs[0].re - own[0].re) < 1e-6)) throw new Error(`${peer} disagrees`);
      const theirs = median(runs, (one) => one.milliseconds);
      report(`  ${peer}`, `${theirs.toFixed(0)} ms, ${(theirs / time).toFixed(1)} times as long`);
    }
  }
}
