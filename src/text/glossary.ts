import type { LessonName } from './lesson-titles';

interface GlossaryEntry {
  readonly name: string;
  readonly text: string;
  readonly lesson: LessonName;
  /** Of the manual. */
  readonly section: string;
}

export const GLOSSARY = {
  direct: {
    name: 'C_d, the direct isometric circle',
    text: 'The loads that the network neither magnifies nor shrinks. Inside it, a small change of the load makes a larger one at the input; outside, a smaller one. Its centre O_d is the load that goes to infinity.',
    lesson: 'isometric-circles',
    section: 'mathematics#isometric-circles',
  },
  inverse: {
    name: 'C_i, the inverse isometric circle',
    text: 'Where the loads on C_d arrive at the input. What was outside C_d ends up inside C_i. The two circles and one angle fix the whole network.',
    lesson: 'isometric-circles',
    section: 'mathematics#isometric-circles',
  },
  fixed: {
    name: 'Fixed point',
    text: 'The load that this network leaves alone: it looks the same from the input. All other points turn about the fixed points, or flow from the repelling one to the attracting one, which is what a long chain of this network presents.',
    lesson: 'sphere',
    section: 'mathematics#class-and-fixed-points',
  },
  class: {
    name: 'The network’s class',
    text: 'How it moves the sphere. Elliptic turns it, like a line or a filter’s pass band. Hyperbolic pushes it, like an attenuator or a stop band. Parabolic is the edge between them, like one series part. Loxodromic turns and pushes at once, like a lossy line.',
    lesson: 'cycle',
    section: 'mathematics#class-and-fixed-points',
  },
} as const satisfies Record<string, GlossaryEntry>;

export type Term = keyof typeof GLOSSARY;
