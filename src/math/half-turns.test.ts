import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../testing/arbitraries';
import { expectClose } from '../testing/helpers';
import { abs, complex } from './complex';
import {
  axisOf,
  endsOfLine,
  halfTurn,
  halfTurnsOf,
  meetingPoint,
  schillingFigure,
} from './half-turns';
import { apply, determinant, multiply, trace } from './mobius';
import { fromPlane, toSphere } from './point';
import { distance } from './vector';

const anyComplex = fc
  .tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }))
  .map(([re, im]) => complex(re / 10, im / 10));
const anyMap = fc
  .record({ a: anyComplex, b: anyComplex, c: anyComplex, d: anyComplex })
  .filter((m) => abs(determinant(m)) > 0.3);
const anyPoint = fc
  .tuple(between(-3, 3), between(-3, 3))
  .map(([re, im]) => fromPlane('z', complex(re, im)));

test('Schilling’s figure gives the matrix product, and its six sides meet at right angles', () =>
  fc.assert(
    fc.property(anyMap, anyMap, anyPoint, (one, other, point) => {
      const figure = schillingFigure(one, other);
      fc.pre(figure !== null);
      const product = multiply(one, other);
      expectClose(
        toSphere(apply(figure.last, apply(figure.start, point))),
        toSphere(apply(product, point)),
        1e-7,
      );
      for (const end of endsOfLine(figure.resultant))
        expectClose(toSphere(apply(product, end)), toSphere(end), 1e-5);
      const { first, shared, second, start, resultant, last } = figure;
      [first, shared, second, start, resultant, last].forEach((side, k, all) => {
        const next = all[(k + 1) % 6];
        expect(abs(trace(multiply(side, next)))).toBeLessThan(1e-8);
        expectClose(meetingPoint(side, next), meetingPoint(next, side), 1e-5);
      });
    }),
  ));

test('two half-turns make a map, and each undoes itself', () =>
  fc.assert(
    fc.property(anyMap, anyPoint, anyPoint, (m, through, point) => {
      const turns = halfTurnsOf(m, through);
      fc.pre(
        turns !== null &&
          endsOfLine(axisOf(m)).every((end) => distance(toSphere(end), toSphere(through)) > 0.01),
      );
      expectClose(
        toSphere(apply(turns.last, apply(turns.start, point))),
        toSphere(apply(m, point)),
        1e-6,
      );
      const last = halfTurn(turns.last);
      expectClose(toSphere(apply(last, apply(last, point))), toSphere(point), 1e-6);
    }),
  ));

test('two parts in series share a fixed point, and have no figure', () => {
  const series = (x) => ({ a: complex(1), b: complex(0, x), c: complex(0), d: complex(1) });
  expect(schillingFigure(series(1), series(2))).toBeNull();
});
