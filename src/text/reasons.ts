import { roundToDigits } from '../math/rounding';
import { isReason, type LeftAlone, type Reason, type Why } from '../network/reason';
import { spanText } from './display';
import { unsoundText } from './element-reasons';
import { quoted } from './refusal';

const NOUNS = { l: 'coil', c: 'capacitor' };
const short = (value: number, digits = 3) => roundToDigits(value, digits);

/** Those in lower case follow a name. */
const SENTENCES: { [W in Why]: string | ((reason: Reason<W>) => string) } = {
  'no way through': 'Nothing gets through the network, whatever the load is.',
  'no source to judge by':
    'A source without a positive resistance has no available power to judge by.',
  'one input': 'Every load gives the same input, and so the same VSWR.',
  'no loss': 'The network has no loss, so all that enters it reaches any load. Give its parts a Q.',
  'reactive centre': 'A VSWR can be taken only against a load that takes power.',
  'no heat': 'This part makes no heat, whatever the load is. Give it a Q or a loss.',
  'no stress': 'This part has none, whatever the load is.',
  'no available power': 'A source without a positive resistance has no available power.',
  oscillation:
    'The input cancels the source’s impedance, so the circuit oscillates and its power has no bound.',
  'no length': 'No length of line brings this load to the target’s circle.',
  'line suffices': 'A line alone matches this load.',
  'within ripple': 'The load is within that ripple already. Choose a smaller one.',
  'active target': 'The target needs a positive resistance.',
  'listed above': 'It comes down to a network listed above.',
  'active output':
    'With the source of the least noise its output has a negative resistance, which cannot be matched. Make it stable first.',
  'active ends': 'The source and the load each need a positive resistance.',
  repeat: 'An output network cannot stand outside a repeat. Write the stages out instead.',
  'no quiet source':
    'Nothing behind this node has a source of the least noise. Choose the node in front of an amplifier.',
  'no gain': 'Nothing gets through it, so there is no gain to make the most of.',
  lossless:
    'It is lossless: matching either port matches the other too, so no one pair is the answer.',
  unstable:
    'It is potentially unstable (μ < 1): the gain grows without limit as a termination nears an unstable region. Add loss until μ > 1.',
  'edge of stability':
    'It is on the edge of stability (K = 1): the best terminations are purely reactive, and take no power.',
  'short cable':
    'The cable is too short for these frequencies. Measure up to where it is a quarter wave or more.',
  'negative noise': 'its noise data is unphysical: NFmin or Rₙ is negative',
  'active optimum': 'its noise data is unphysical: Γopt is not a passive source',
  'excess noise': 'its noise data is unphysical: Fmin − 1 is more than 4·Rₙ·Gopt',
  'no noise data here': 'its noise data does not reach this frequency',
  'noise data turned': 'its noise data holds only the way round that it was measured',
  'noise data incomplete': 'it needs all of NFmin, Γopt and Rₙ',
  'no noise data': 'it is active and has no noise data',
  'blocks noise': 'nothing gets through it',
  'active end': 'it ends in a negative resistance, whose noise is unknown',
  'next to nothing': 'Next to nothing gets through the network.',
  'low Q': ({ leastQ }) => `It needs a Q above ${short(leastQ)}.`,
  'forbidden region': ({ has, most }) =>
    `This load is in the forbidden region: its normalised conductance is ${short(has)}, and this spacing reaches ${short(most)}. Change the spacing, or add a line first.`,
  'no single line': ({ sectionOhms }) =>
    `No single line matches this load, nor does a section of ${sectionOhms} Ω. Try a section further from Z₀.`,
  ripple: ({ vswr, percent }) =>
    `A ripple of ${short(vswr, 4)}:1 over a band of ${short(percent)}%, between two resistances.`,
  reactive: ({ subject }) =>
    `${subject} is purely reactive, or an open or a short. It takes no power, so no lossless network can match it.`,
  active: ({ subject }) =>
    `${subject} has negative resistance. Lossless parts cannot change that sign; add a resistor first.`,
  matched: ({ subject }) => `${subject} is already matched to the target.`,
  'unknown noise': ({ cause }) => `The noise is unknown. ${reasonText(cause)}`,
  'in element': ({ name, cause }) => `${name}: ${reasonText(cause)}.`,
  'few points': ({ least }) => `It takes at least ${least} points.`,
  'no cable': ({ longest }) =>
    `This does not look like a cable alone, open or shorted. If it is one of over ${longest} m, measure it with more points.`,
  'no width': ({ fault }) => `no width is possible, as ${unsoundText(fault)}`,
  'no strip': ({ ohms, least, most, hasGap }) =>
    `${short(ohms, 4)} Ω is out of reach, as this ${hasGap ? 'gap and board give' : 'board gives'} ${short(least)} to ${short(most)} Ω`,
  'absent kit': ({ kind, id }) =>
    `The ${NOUNS[kind]}s are to come from a kit that is not here (${quoted(id)}). Open its files, or choose other ${NOUNS[kind]}s.`,
  'empty drawer': ({ kind }) => `The drawer has no ${NOUNS[kind]}s yet. Type their values.`,
  'no such parts': ({ kind }) => `The chosen parts have no ${NOUNS[kind]} among them.`,
  'no part in range': ({ kind }) =>
    `No ${NOUNS[kind]} that was chosen lies in the range of values.`,
  'no part has data': ({ kind, span }) =>
    `No ${NOUNS[kind]} of the kit has data for all of ${spanText(span)}.`,
};

export const LEFT_ALONE: Record<LeftAlone, string> = {
  resistor: 'a resistor would match by burning power',
  feeder: 'it looks like a feeder',
  locked: 'it is locked',
  stocked: 'it is a part that exists, so Snap chooses among its kind',
  fixture: 'it removes a fixture',
  model: 'it is a model of the load',
};

export function reasonText<W extends Why>(reason: Reason<W>): string {
  const sentence: string | ((reason: Reason<W>) => string) = SENTENCES[reason.why];
  return typeof sentence === 'string' ? sentence : sentence(reason);
}

/** For what is shown: the answer, or the sentence on why there is none. */
export const orSentence = <T>(answer: T) =>
  (isReason(answer) ? reasonText(answer as Reason) : answer) as Exclude<T, Reason> | string;
