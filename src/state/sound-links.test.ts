import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { readLink, writeLink } from '../link/link';
import { DEFAULT_VIEW } from '../link/default-view';
import { complex } from '../math/complex';
import { kindOf, valuesOf } from '../network/circuit/element';
import { anyDesign, TYPED_KINDS } from '../testing/arbitraries';
import { openPage } from '../testing/page';
import { valueAt, widened } from '../ui/slider-scale';

afterAll(() => vi.unstubAllGlobals());

const app = await openPage('#v=1');
const { addBand } = await import('./bands');
const { pinPresent } = await import('./pins');
const design = () => app.useStore.getState().design;

/** Sound values, and those just past every kind of limit. */
const anyNumber = fc.constantFrom(0, -1, 0.5, 50, 1e9, 1e-30, 1e-31, 1e30, 1e31, -1e31, Infinity);

/** Home or End on one of an element's sliders, with no check by the control. */
function slideToEnd(which, keyAt, end) {
  const element = design().elements[which % design().elements.length];
  const parameters = element ? Object.entries(kindOf(element).parameters) : [];
  const [key, parameter] = parameters[keyAt % parameters.length] ?? [];
  const value = key && valuesOf(element)[key];
  if (typeof value === 'number')
    app.setValues(element.id, {
      [key]: valueAt(widened(parameter.slider(design()), value), end, 0.01),
    });
  else if (value?.re !== undefined)
    app.setValues(element.id, { [key]: complex(10 * value.re, value.im) });
}

const act = (run, ...inputs) => fc.tuple(...inputs).map((given) => () => run(...given));

const anyAct = fc.oneof(
  { arbitrary: act(slideToEnd, fc.nat(), fc.nat(), fc.nat(1)), weight: 5 },
  act(
    (key, value) => app.setDesign({ [key]: value }),
    fc.constantFrom('frequency', 'z0', 'power'),
    anyNumber,
  ),
  act((re, im) => app.setDesign({ load: complex(re, im) }), anyNumber, anyNumber),
  act(app.addElement, fc.constantFrom(...TYPED_KINDS)),
  act((start) => addBand({ start, stop: 1.1 * start }), fc.constantFrom(1e-30, 1e6, 9e29)),
  act((x, span) => app.setView({ zFrame: { x, y: 0, span } }), anyNumber, anyNumber),
  fc.constantFrom(pinPresent, app.undo, app.redo),
);

test('whatever is done, the app writes no link that it would refuse, and shows what it has written', () => {
  vi.useFakeTimers();
  fc.assert(
    fc.property(
      anyDesign({ extreme: true, maxLength: 3 }),
      fc.array(anyAct, { maxLength: 8 }),
      (start, acts) => {
        app.showLink(writeLink({ design: start, view: DEFAULT_VIEW }));
        for (const run of acts) {
          run();
          vi.advanceTimersByTime(1000);
          expect(readLink(app.location.hash).problems).toEqual([]);
          expect(writeLink(app.useStore.getState())).toBe(app.location.hash);
        }
        app.keptDesigns().forEach(({ id }) => app.unshelve(id));
      },
    ),
    { numRuns: 300 },
  );
  vi.useRealTimers();
});

test('a change that no link could hold is taken back with its reason, and is no undo step', () => {
  app.showLink('#v=1&e=series-z:z=1e30');
  const steps = app.history.getState().pastStates.length;
  app.setValues(0, { z: complex(1e31) });
  expect(design().elements[0].values.z).toEqual(complex(1e30));
  expect(app.useNotices.getState().at(-1).details[0]).toMatch(/not allowed.*1e30/);
  expect(app.history.getState().pastStates).toHaveLength(steps);
});
