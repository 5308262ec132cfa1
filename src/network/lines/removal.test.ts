import fc from 'fast-check';
import { randomLcg } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { reasonText } from '../../text/reasons';
import { resultsOf } from '../../files/writers/results';
import { inputTouchstone } from '../../files/writers/sweep';
import { DEFAULT_VIEW } from '../../link/default-view';
import { readLink, writeBareLink } from '../../link/link';
import { complex } from '../../math/complex';
import { fromPlane, toPlane, toSphere } from '../../math/point';
import { anyDesign } from '../../testing/arbitraries';
import { dataFrom, designOf, designWith, expectClose } from '../../testing/helpers';
import { onePortText, seriesRlc } from '../../testing/samples';
import { activeWarning } from '../../text/removal-text';
import { analyse } from '../analysis/analysis';
import { EMPTY_DESIGN } from '../circuit/design';
import { createElement } from '../circuit/element';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { sweptOf } from '../sweep/sweeper';
import { listedAs } from './cables';
import { matchedDbPerMetre } from './data-sheet';
import { fitCable } from '../fitting/line-fit';
import { lineAt } from './line';
import { delayLine } from './removal';
import { behindLine } from './behind-line';
const RG58 = 'medium=cable,z0=50,vf=0.66,k0=0.12942,k1=0.436326,k2=0.009218';

/** What an analyser at the input would save. */
const measured = (link) => dataFrom(inputTouchstone(sweptOf(designOf(link))));

test('adding a line and removing it is the identity', () => {
  fc.assert(
    fc.property(anyDesign({ kinds: ['line'], maxLength: 1 }), (design) => {
      const { input, load } = analyse(design);
      const line = design.elements[0]?.values;
      fc.pre(Boolean(line) && lineAt(line, design.frequency).nepers < 3);
      expectClose(toSphere(behindLine(line, input, design)), toSphere(load), 1e-8);
    }),
  );
});

test('a measured load moves to the far end, at every point and through a link', () => {
  const file = measured(`#load=20-35j&sweep=3M:30M:28&e=line:len=12,${RG58}`);
  const design = designWith(file, `#f=7M&load=file:FILE&through=len=12,${RG58},name=RG-58`);
  expectClose(resultsOf(analyse(design)).input.z, [20, -35]);
  const resistance = seriesOf(QUANTITIES.resistance, sweptOf(design));
  expectClose([0, 13, 27].map(resistance), [20, 20, 20]);
  expect(designWith(file, writeBareLink({ design, view: DEFAULT_VIEW }))).toEqual(design);
});

test('a port extension turns Γ by twice its delay', () => {
  const far = behindLine(delayLine(125e-12, 50), fromPlane('gamma', complex(0.5)), EMPTY_DESIGN);
  expectClose(toPlane('gamma', far), complex(0, 0.5));
});

test('too much cable makes the load active, and the right one does not', () => {
  const file = measured(`#load=2+60j&sweep=3M:30M:28&e=line:len=12,${RG58}`);
  const warning = (len) => {
    const { frequencies, load } = sweptOf(
      designWith(file, `#f=7M&load=file:FILE&through=len=${len},${RG58}`),
    );
    return activeWarning(frequencies, load);
  };
  expect(warning(12)).toBe('');
  expect(warning(25)).toMatch(/active at \d+ points from .* to 30 MHz/);
});

test.each([
  ['#load=50&through=len=1', /measured load/],
  ['#through=len=1,k1=2', /only with medium cable/],
])('%s is told why not', (link, reason) => {
  expect(readLink(link).problems).toEqual([expect.stringMatching(reason)]);
});

describe('a cable alone', () => {
  test.each([
    ['RG-58', 12, 'open', '1M:60M:101'],
    ['RG-174', 30, 'short', '100k:30M:401'],
    ['RG-6', 7.5, 'short', '50M:500M:401'],
    ['450 Ω window', 20, 'open', '1M:30M:201'],
    ['LMR-400', 0.5, 'open', '1M:300M:51'],
  ])('%s of %d m, %s, gives back its length and loss through noise', (name, len, end, sweep) => {
    const { cable } = listedAs(name);
    const design = designOf(`#load=${end}&sweep=${sweep}`);
    const swept = sweptOf({
      ...design,
      elements: [createElement(0, 'line', design, { ...cable, len })],
    });
    const random = randomLcg(7);
    const file = dataFrom(
      inputTouchstone({
        ...swept,
        input: swept.input.map((part) => part + (random() - 0.5) / 1000),
      }),
    );
    const fit = fitCable({ file, port: 0 }, cable.vf);
    const top = design.sweep.stop;
    expect(fit.end).toBe(end);
    expect(fit.len / len).toBeCloseTo(1, 2);
    expect(fit.cable.z0 / cable.z0).toBeCloseTo(1, 1);
    expect(matchedDbPerMetre(fit.cable, top) / matchedDbPerMetre(cable, top)).toBeCloseTo(1, 1);
  });

  test.each([
    [
      'an antenna',
      dataFrom(onePortText(seriesRlc(36, 6e-6, 79e-12), 5e6, 9e6, 101)),
      /not look like/,
    ],
    ['a load', dataFrom(onePortText(() => [50, 0], 5e6, 9e6, 101)), /not look like/],
    ['three points', dataFrom(onePortText(() => [0, 5], 5e6, 9e6, 3)), /at least 5/],
    ['a short piece', dataFrom(onePortText((f) => [0, f / 1e6], 1e5, 2e6, 21)), /too short/],
  ])('%s is not fitted', (_, file, reason) => {
    expect(reasonText(fitCable({ file, port: 0 }, 0.66))).toMatch(reason);
  });
});
