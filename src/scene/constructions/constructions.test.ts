import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { screwOf } from '../../network/analysis/screw';
import { readLink } from '../../link/link';
import { sampleOnSphere } from '../../math/arc';
import { cascadeCircles, graphicalSteps, mapFromCircles } from '../../math/circle-method';
import { abs, complex, neg, toDegrees } from '../../math/complex';
import { isometricCircles } from '../../math/isometric';
import { apply, mapIn, multiply } from '../../math/mobius';
import { flow } from '../../math/motion';
import { fromPlane, fromSphere, toSphere } from '../../math/point';
import { streamlines } from '../../math/streamlines';
import { combine, cross, distance, dot, length } from '../../math/vector';
import { analyse } from '../../network/analysis/analysis';
import { shuntArmThrough } from '../../network/analysis/cycle';
import { anyComplex, anyDesign, anyMotion, between } from '../../testing/arbitraries';
import { analysisOf, expectClose } from '../../testing/helpers';
import { DEFAULT_VIEW } from '../../link/default-view';
import { CONSTRUCTIONS } from '../../link/view';
import { buildScene } from '../scene';
import { overlay } from './overlay';
import { passiveImage } from './whole-map';

const holds = (...args) => fc.assert(fc.property(...args));
const anyPlane = fc.constantFrom('z', 'gamma');

function marksOf(link) {
  const { design, view } = readLink(link);
  const { marks } = buildScene(analyse(design), view, [overlay]);
  return Object.fromEntries(marks.map((mark) => [mark.id, mark]));
}

function expectStepsToMap(motion, plane, start) {
  const circles = isometricCircles(plane, motion);
  fc.pre(circles !== null);
  const { rotated } = graphicalSteps(circles, start);
  expectClose(
    toSphere(fromPlane(plane, rotated)),
    toSphere(apply(motion.m, fromPlane(plane, start))),
    1e-7,
  );
}

describe('the three graphical steps equal the Möbius map', () => {
  test('in general, and from infinity', () =>
    holds(anyMotion, anyPlane, fc.option(anyComplex()), expectStepsToMap));

  test('for a load at O_d', () =>
    holds(anyMotion, anyPlane, (motion, plane) =>
      expectStepsToMap(motion, plane, isometricCircles(plane, motion)?.direct),
    ));

  test('where a + d = 0', () =>
    holds(anyMotion, anyPlane, anyComplex(), ({ m }, plane, start) => {
      const halfTurn = { a: complex(0, 1), b: complex(0), c: complex(0), d: complex(0, -1) };
      const back = { a: m.d, b: neg(m.b), c: neg(m.c), d: m.a };
      const motion = { m: multiply(multiply(m, halfTurn), back), root: 1 };
      expectStepsToMap(motion, plane, start);
      expectClose(graphicalSteps(isometricCircles(plane, motion), start), {
        circlesCoincide: true,
        angle: 0,
      });
    }));
});

test('Eq. 2 equals the matrix product', () =>
  holds(anyMotion, anyMotion, anyPlane, (first, second, plane) => {
    const parts = [first, second].map((motion) => isometricCircles(plane, motion));
    fc.pre(parts.every((circles) => circles && abs(circles.r) < 100));
    const resultant = cascadeCircles(...parts);
    fc.pre(resultant !== null);
    expectClose(mapFromCircles(resultant), mapIn(plane, multiply(first.m, second.m)), 1e-7);
  }));

describe('the cycle', () => {
  const offLine = (point, [from, to]) =>
    length(cross(combine(1, point, -1, from), combine(1, to, -1, from))) /
    distance(from, to) /
    (1 + length(point));
  const anyR1 = between(-300, 300).filter((r1) => Math.abs(r1) > 1);
  const anyR2 = fc.oneof(between(-300, 300), fc.constantFrom(0, 'inf'));

  test('L₁ passes through P, P₂ lies on L∞, and the fixed points lie on L₁ or its polar', () =>
    holds(anyR1, anyR2, between(-180, 180), (r1, r2, phi) => {
      const marks = marksOf(`#construct=cycle&e=l-section:r1=${r1},r2=${r2},phi=${phi}`);
      expect(offLine(marks.pivot.at, marks['turning-line'].corners)).toBeLessThan(1e-9);
      expect(offLine(marks['turning-pole'].at, marks['limit-line'].corners)).toBeLessThan(1e-9);
      const fixed = toSphere((marks['fixed-0'] ?? marks['fixed-limit-1']).at);
      expect(offLine(fixed, (marks.polar ?? marks['turning-line']).corners)).toBeLessThan(1e-7);
    }));

  test('dragging L₁ through a fixed point gives the R₂ that has it', () => {
    // R₁ = 1 and R₂ = 2 fix Z = 2, which is (0.8, 0, 0.6).
    expect(shuntArmThrough({ r1: 50, phi: 0 }, 50, [0.8, 0, 0.6], [0, -1, 0], 1e-3)).toBe(100);
  });
});

test.each(['z', 'gamma'])(
  'a ray of the %s projection passes through its point and its image',
  (plane) => {
    const marks = marksOf(`#construct=projection&plane=${plane}&load=25-45j`);
    const [pole, end] = marks['load-ray'].corners;
    for (const point of [marks['load-image'].at, toSphere(marks.load.at)]) {
      expectClose(distance(pole, point) + distance(point, end), distance(pole, end));
    }
  },
);

test('the four-vector lands on the input', () => {
  const marks = marksOf(
    '#construct=roads&load=10+70j&e=s:s11=0.6@-60,s21=1.9@81,s12=0.05@26,s22=0.5@-60',
  );
  expectClose(marks['input-vector'].corners[1], toSphere(marks.input.at));
});

test('the image of the passive half holds the images of passive loads only', () =>
  holds(anyMotion, anyComplex(), ({ m }, z) => {
    fc.pre(Math.abs(z.re) > 0.01);
    const { normal, offset } = passiveImage(m);
    expect(dot(normal, toSphere(apply(m, fromPlane('z', z)))) > offset).toBe(z.re > 0);
  }));

test.each(['line:deg=40,z0=80', 'attenuator:db=3', 'series-z:z=20+30j', 'line:len=0.02,loss=100'])(
  'the flow of %s keeps each flow line on itself',
  (element) => {
    const { motion } = analysisOf(`#e=${element}`).geometry;
    for (const line of streamlines(motion)) {
      const samples = sampleOnSphere(line, 0.01);
      const moved = toSphere(
        apply(flow(motion)(0.4), fromSphere(samples[Math.floor(samples.length * 0.4)])),
      );
      expect(Math.min(...samples.map((sample) => distance(sample, moved)))).toBeLessThan(0.012);
    }
  },
);

test.each([
  'line:deg=40,z0=80',
  'line:deg=140',
  'series-z:z=20+30j',
  'shunt-c:c=2p',
  'attenuator:db=3',
])('the flow lines of %s run the way that it moves a point', (element) => {
  const { motion } = analysisOf(`#e=${element}`).geometry;
  for (const line of streamlines(motion)) {
    const samples = sampleOnSphere(line, 0.01);
    const [here, next] = samples.slice(Math.floor(samples.length * 0.4));
    const moved = toSphere(apply(flow(motion)(0.01), fromSphere(here)));
    expect(dot(combine(1, moved, -1, here), combine(1, next, -1, here))).toBeGreaterThan(0);
  }
});

test('no construction gives NaN on any design', () => {
  const layers = { ...DEFAULT_VIEW.layers, image: true, flow: true, orbit: true };
  holds(
    anyDesign({ extreme: true, maxLength: 3 }),
    fc.constantFrom(...CONSTRUCTIONS),
    anyPlane,
    (design, construction, plane) => {
      const scene = buildScene(
        analyse({ ...design, repeat: Math.min(2, design.repeat) }),
        { ...DEFAULT_VIEW, layers, construction, plane },
        [overlay],
      );
      const broken = scene.marks.filter((mark) => JSON.stringify(mark).includes('null'));
      expect(broken.map(({ id }) => id)).toEqual([]);
    },
  );
});

test.each([20, 80, 100, 170, 250, 400])(
  'a line of %d° is a screw of twice that, whose thread runs through every shorter line',
  (degrees) => {
    for (const loss of [0, 9]) {
      const linkOf = (share) => `#f=100M&load=4-60j&e=line:deg=${share * degrees},loss=${loss}`;
      const { geometry, stages, design, load } = analysisOf(linkOf(1));
      const { gamma, turns } = screwOf(geometry.motion, stages, design);
      expect(Math.abs(toDegrees(gamma.im))).toBeCloseTo(degrees, 6);
      expectClose(
        toSphere(apply(flow(geometry.motion, turns)(0.3), load)),
        toSphere(analysisOf(linkOf(0.3)).input),
        1e-7,
      );
    }
  },
);
