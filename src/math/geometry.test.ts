import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyComplex, anyMatrix, anyMotion, anyPoint, between } from '../testing/arbitraries';
import { expectClose } from '../testing/helpers';
import { sampleOnSphere, segment } from './arc';
import { circleFromPlane, circleToPlane, outline } from './circle';
import { abs, add, complex, mul, polar } from './complex';
import { isometricCircles } from './isometric';
import { fourByFour, transformFour } from './lorentz';
import { lorentzRelations, lorentzResidual } from './lorentz-relations';
import { apply, IDENTITY, mapFrom, mapIn, multiply, transform } from './mobius';
import { classify, fixedPoints, flow, propagation } from './motion';
import { fourVector, fromPlane, fromSphere, toPlane, toSphere } from './point';
import { dot } from './vector';

const holds = (...args) => fc.assert(fc.property(...args));

describe.each(['z', 'gamma'])('the %s-plane', (plane) => {
  test('points, maps and circles survive the way there and back', () =>
    holds(anyComplex(), anyMatrix, between(0.01, 5), (w, m, radius) => {
      expectClose(toPlane(plane, fromSphere(toSphere(fromPlane(plane, w)))), w);
      expectClose(mapIn(plane, mapFrom(plane, m)), m);
      expectClose(circleToPlane(plane, circleFromPlane(plane, w, radius)), { centre: w, radius });
    }));

  test('a circle’s cap holds its centre, and its outline lies on it', () =>
    holds(anyComplex(), between(0.01, 5), (centre, radius) => {
      const circle = circleFromPlane(plane, centre, radius);
      expect(dot(circle.normal, toSphere(fromPlane(plane, centre)))).toBeGreaterThan(circle.offset);
      for (const p of sampleOnSphere(outline(circle), 0.5)) {
        expectClose(dot(circle.normal, p), circle.offset);
      }
    }));

  test('the map takes C_d onto C_i', () =>
    holds(anyMotion, between(0, 7), (motion, angle) => {
      const circles = isometricCircles(plane, motion);
      fc.pre(circles && abs(circles.r) < 100);
      const start = add(circles.direct, polar(abs(circles.r), angle));
      const end = toPlane(plane, apply(motion.m, fromPlane(plane, start)));
      const distance = Math.hypot(end.re - circles.inverse.re, end.im - circles.inverse.im);
      expectClose(distance, abs(circles.r), 1e-8);
    }));
});

test('the landmarks lie where the convention puts them', () => {
  expectClose(toSphere(fromPlane('z', null)), [0, 0, 1]);
  expectClose(toSphere(fromPlane('z', complex(0))), [0, 0, -1]);
  expectClose(toSphere(fromPlane('z', complex(1))), [1, 0, 0]);
  expectClose(toSphere(fromPlane('z', complex(0, 1))), [0, 1, 0]);
  expectClose(toSphere(fromPlane('gamma', null)), [-1, 0, 0]);
});

test('a long segment goes the long way round the sphere', () => {
  const samples = sampleOnSphere(segment('z', complex(0, -1e6), complex(0, 3e6)), 0.05);
  expect(Math.min(...samples.map(([, , z]) => z))).toBeLessThan(-0.999);
});

describe('the 4×4 matrix', () => {
  test('moves a point as the Möbius map does, and keeps true powers', () =>
    holds(anyMatrix, anyPoint, (m, p) => {
      expectClose(transformFour(fourByFour(m), fourVector(p)), fourVector(transform(m, p)));
    }));

  test('is a Lorentz matrix at determinant 1', () =>
    holds(anyMotion, ({ m }) => {
      expect(lorentzResidual(fourByFour(m))).toBeLessThan(1e-13);
      expect(fourByFour(m)[3][3]).toBeGreaterThan(1 - 1e-12);
    }));

  test('has a residual that notices a wrong entry', () => {
    const wrong = fourByFour(IDENTITY).map((row) => [...row]);
    wrong[0][2] = 0.01;
    expect(lorentzRelations(wrong)).toHaveLength(10);
    expect(lorentzResidual(wrong)).toBeCloseTo(0.01);
  });

  test('of a product is the product of the matrices', () =>
    holds(anyMatrix, anyMatrix, (m, n) => {
      const left = fourByFour(m);
      const right = fourByFour(n);
      const product = left.map((row) =>
        row.map((_, column) => row.reduce((sum, entry, k) => sum + entry * right[k][column], 0)),
      );
      expectClose(fourByFour(multiply(m, n)), product);
    }));
});

describe('a motion', () => {
  test('leaves its fixed points where they are', () =>
    holds(anyMotion, (motion) => {
      for (const point of fixedPoints(motion)) {
        expectClose(toSphere(apply(motion.m, point)), toSphere(point), 1e-8);
      }
    }));

  test('draws every other point to its first fixed point', () =>
    holds(anyMotion, (motion) => {
      fc.pre(propagation(motion).re > 0.2);
      let point = fromPlane('z', complex(0.31, 0.77));
      for (let k = 0; k < 100; k++) point = apply(motion.m, point);
      expectClose(toSphere(point), toSphere(fixedPoints(motion)[0]), 1e-8);
    }));

  test('is its half-way flow done twice', () =>
    holds(anyMotion, anyPoint, (motion, p) => {
      const half = flow(motion)(0.5);
      expectClose(toSphere(apply(half, apply(half, p))), toSphere(apply(motion.m, p)), 1e-7);
    }));

  test.each([
    ['elliptic', polar(1, 0.7)],
    ['hyperbolic', complex(-3)],
    ['loxodromic', polar(1.01, 0.7)],
    ['loxodromic', complex(0, 2)],
  ])('is %s for the eigenvalue %o, wherever its fixed points are', (expected, eigenvalue) =>
    holds(anyMotion, ({ m }) => {
      const inverse = polar(1 / abs(eigenvalue), -Math.atan2(eigenvalue.im, eigenvalue.re));
      const diagonal = { ...IDENTITY, a: eigenvalue, d: inverse };
      const back = { a: m.d, b: mul(m.b, complex(-1)), c: mul(m.c, complex(-1)), d: m.a };
      expect(classify({ m: multiply(multiply(m, diagonal), back), root: 1 })).toBe(expected);
    }),
  );
});
