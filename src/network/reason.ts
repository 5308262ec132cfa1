// Why there is no answer. It is plain data, so that it can leave a worker; `text/reasons.ts` has the sentences.

// prettier-ignore
type Plain =
  | 'no way through' | 'no source to judge by' | 'one input' | 'no loss' | 'reactive centre'
  | 'no heat' | 'no stress' | 'no available power' | 'oscillation' | 'no length' | 'line suffices'
  | 'within ripple' | 'active target' | 'listed above' | 'active output' | 'active ends' | 'repeat'
  | 'no quiet source' | 'no gain' | 'lossless' | 'unstable' | 'edge of stability' | 'short cable'
  | 'negative noise' | 'active optimum' | 'excess noise' | 'no noise data here'
  | 'noise data turned' | 'noise data incomplete' | 'no noise data' | 'blocks noise' | 'active end'
  | 'next to nothing';

interface Details {
  'low Q': { leastQ: number };
  'forbidden region': { has: number; most: number };
  'no single line': { sectionOhms: number };
  ripple: { vswr: number; percent: number };
  reactive: { subject: string };
  active: { subject: string };
  matched: { subject: string };
  'unknown noise': { cause: Reason };
  'in element': { name: string; cause: Reason };
  'few points': { least: number };
  'no cable': { longest: number };
  'no width': { fault: Unsound };
  'no strip': { ohms: number; least: number; most: number; hasGap: boolean };
  'absent kit': OfParts & { id: string };
  'empty drawer': OfParts;
  'no such parts': OfParts;
  'no part in range': OfParts;
  'no part has data': OfParts & { span: { start: number; stop: number } };
}

type OfParts = { kind: 'l' | 'c' };
type Reasons = Details & Record<Plain, object>;

export type Why = keyof Reasons;
export type Reason<W extends Why = Why> = { [K in W]: { readonly why: K } & Reasons[K] }[W];

export const because = (why: Plain): Reason => ({ why }) as Reason;

export const isReason = (value: unknown): value is Reason =>
  typeof value === 'object' && value !== null && 'why' in value;

/** Why values that are each sound make no element together. */
// prettier-ignore
export type Unsound =
  | 'absurd width' | 'thick copper' | 'absurd gap' | 'narrow gap' | 'no r, l or c' | 'no deg or len'
  | 'no len' | 'cable without numbers' | 'part of a turn' | 'min above max' | 'all zero' | 'wrong ports';

/** Why an element is not varied, or is nothing to buy. */
export type LeftAlone = 'resistor' | 'feeder' | 'locked' | 'stocked' | 'fixture' | 'model';
