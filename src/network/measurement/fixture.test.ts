import { expect, test } from 'vitest';
import { complex, ZERO } from '../../math/complex';
import { analyse } from '../analysis/analysis';
import { EMPTY_DESIGN } from '../circuit/design';
import { sweptOf } from '../sweep/sweeper';
import { sealed } from '../../link/packing';
import { inputTouchstone } from '../../files/writers/sweep';
import { resultsOf } from '../../files/writers/results';
import { dataFrom, designOf, designWith, expectClose } from '../../testing/helpers';
import { solveFixture as solve } from './fixture';
import { findingText } from '../../views/fixture/sentences';

/** With its finding as the dialog words it, thrown where there is no result. */
function solveFixture(readings, context) {
  const { result, finding } = solve(readings, context);
  if (!result) throw new Error(findingText(finding));
  return { result, warning: finding && findingText(finding) };
}

const FIXTURE =
  'f=1G&e=series-l:l=3n,q=30&e=line:len=0.9,z0=60,vf=0.7,loss=1.5&e=shunt-c:c=1p&sweep=400M:2G:201';
const measure = (load) => dataFrom(inputTouchstone(sweptOf(designOf(`#${FIXTURE}&load=${load}`))));
const KNOWN = ['open', 'short', complex(50)];
const typed = (...ohms) => KNOWN.map((known, k) => ({ known, measured: complex(ohms[k]) }));

test('a lossy fixture is recovered across a sweep, sign of S₂₁ included, and can be removed', () => {
  const readings = ['open', 'short', '50'].map((load, k) => ({
    known: KNOWN[k],
    measured: { file: measure(load), port: 0 },
  }));
  const file = sealed(solveFixture(readings, EMPTY_DESIGN).result);
  expect(file.frequencies).toHaveLength(201);
  for (const frequency of file.frequencies) {
    const truth = resultsOf(analyse({ ...designOf(`#${FIXTURE}`), frequency }));
    expectClose(
      resultsOf(analyse({ ...designWith(file, '#e=file:data=FILE'), frequency })).s,
      truth.s,
    );
  }
  const removed = {
    ...designWith(file, '#f=1.2G&e=file:data=FILE,as=inverted'),
    load: { file: measure('20-35j'), port: 0 },
  };
  expectClose(resultsOf(analyse(removed)).input.z, [20, -35]);
});

test('typed readings of a 6 dB pad give S₂₁ = 0.5', () => {
  const { result, warning } = solveFixture(typed(250 / 3, 30, 50), EMPTY_DESIGN);
  expectClose(result, { s11: ZERO, s21: complex(0.5), s12: complex(0.5), s22: ZERO });
  expect(warning).toBeUndefined();
});

test('readings in the wrong rows are noticed', () => {
  expect(solveFixture(typed(250 / 3, 50, 3), EMPTY_DESIGN).warning).toMatch(/has gain/);
});

test('coincident and nearly coincident readings are explained', () => {
  expect(() => solveFixture(typed(80, 50, 50), EMPTY_DESIGN)).toThrow(
    /Measurements 2 and 3 coincide/,
  );
  expect(solveFixture(typed(50.1, 30, 50), EMPTY_DESIGN).warning).toMatch(
    /1 and 3 nearly coincide/,
  );
});
