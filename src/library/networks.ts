import * as v from 'valibot';
import type * as Api from './api';
import { isAmplifier } from '../network/amplifier/active';
import { hasTolerances } from '../network/circuit/tolerance';
import { startSearch } from '../network/matching/ladders/find';
import { suitedFamilies } from '../network/parts/families';
import { boundOf } from '../network/problem/bound';
import { bandsOrFrequency } from '../network/sweep/points';
import type { Standing } from '../network/problem/standing';
import { stabilityQuery } from '../network/queries/sweep-queries';
import { stabilityWarning } from '../text/amplifier-text';
import { boundText } from '../text/bound-text';
import { decibels, shortQuantity } from '../text/display';
import { figureText, goalText, verdictText, whereText } from '../text/goal-text';
import { goalsText, percentText } from '../text/proposal-text';
import { tableText } from '../text/table-text';
import { CONTROL, optionsIn, pause, stopIfAborted, withHidden } from './arguments';
import { yieldOf } from '../network/matching/monte-carlo';
import { withNetwork } from '../network/matching/node';
import { areAllMet } from '../network/problem/limits';
import { fitData, type Snapshot } from '../link/link';
import type { Design, Element } from '../network/circuit/design';
import { kindOf, mountOf, partOf, valuesOf } from '../network/circuit/element';
import type { Mount } from '../network/kinds/kind';
import { findingsOf, recommendedOf, type LadderRow } from '../network/matching/ladders/rows';
import { dataOf, filesOf } from '../network/circuit/measured';
import type { Kit } from '../network/parts/kit';
import { cautionsOnRow, shortfallText } from '../text/ladder-text';
import { isParallelTrap, networkLines, onPads, trapParts } from '../text/network-text';
import { whichPart } from '../text/stock-text';
import { refuse } from '../text/refusal';
import { designHandle, documentOf, kitBehind } from './handles';
import { ladderQuestion } from './questions';
import { chosenFor } from './stock';

function partsOf(elements: readonly Element[], pads: readonly Mount[]): Api.Part[] {
  const fitted = onPads(elements, pads);
  return elements.flatMap((element) => {
    const trap = trapParts(element);
    return (trap ?? [element]).map((part) => ({
      mount: mountOf(element)!,
      kind: partOf(part)!,
      value: Number(valuesOf(part)[kindOf(part).sizes![0]!]),
      ...(dataOf(part) && { file: dataOf(part)!.name, partNumber: whichPart(part) }),
      ...(trap && { trap: isParallelTrap(element) ? ('parallel' as const) : ('series' as const) }),
      ...(pads.length > 0 && { pad: fitted.indexOf(element) + 1 }),
    }));
  });
}

/** Kits that are given take the place of the link's own choice, for each kind of part that they have. */
function withKits(design: Design, kits: readonly Kit[]): Design {
  const [coils, capacitors] = (['l', 'c'] as const).map((wanted) => {
    const ids = kits
      .filter(({ parts }) => parts.some(({ kind }) => kind === wanted))
      .map(({ id }) => id);
    return ids.length > 0 ? ids : chosenFor(design, wanted);
  });
  return { ...design, coils: coils!, capacitors: capacitors! };
}

/** What the page shows beside its list. */
export function caveatsOn(snapshot: Snapshot) {
  const { design } = snapshot;
  const stability = stabilityWarning(design, stabilityQuery.run(design));
  return [
    design.bands.length === 0 &&
      `There is no band, so the loss counts only at ${shortQuantity(design.frequency, 'Hz')}. Give one with band=START:STOP.`,
    filesOf(design).length > 0 &&
      fitData(snapshot).leftOut.length > 0 &&
      'A link has room for only some of the data’s points. It keeps the worst ones.',
    stability?.isWarning && stability.text,
  ].filter((note) => typeof note === 'string');
}

function whatKitsLack(design: Design) {
  const usual = suitedFamilies(design);
  return (['coils', 'capacitors'] as const).flatMap((key) =>
    design[key].length > 0
      ? []
      : `No kit has ${key}, so they have any value and no resonance. For typical ones, add &${key}=${usual[key]} to the link.`,
  );
}

/** An amplifier's worst loss is its least gain. */
const lossText = ({ worst: { gain, loss } }: Standing) =>
  gain ? `least gain ${decibels(gain.value, 3)}` : `worst loss ${decibels(loss!.value, 3)}`;

const figuresOf = ({ worst, verdicts }: Standing) => ({
  lossDb: worst.loss!.value,
  vswr: worst.vswr!.value,
  meetsGoals: areAllMet(verdicts),
});

function rowText(design: Design, row: LadderRow) {
  const aside = row.without ? `, without ${goalsText(design, row.without)}` : '';
  const lines = [
    ...networkLines(row.parts, design.pads).map(({ term, value }) => [`  ${term}`, value]),
    ...row.verdicts.map((verdict) => [`  ${goalText(verdict.goal)}`, verdictText(design, verdict)]),
    ...(design.goals.length > 0 && hasTolerances(design)
      ? [['  Yield', percentText(yieldOf(design))]]
      : []),
  ];
  return (
    tableText([
      [
        `${lossText(row)} ${whereText(design, row.worst.loss!)}; worst VSWR ${figureText('vswr', row.worst.vswr!.value)}${aside}`,
      ],
    ]) + tableText(lines)
  );
}

/** The search works for about so long before others get their turn. */
const SLICE_MILLISECONDS = 40;

const MATCH_OPTIONS = { ...CONTROL, kits: v.array(v.unknown()) };

export const match: typeof Api.match = async (given, own) => {
  const { kits: chosen = [], ...control } = optionsIn(MATCH_OPTIONS, own);
  const { design: whole, view, kits: known = [] } = documentOf(given);
  const added = chosen.map(kitBehind);
  const kits = [...added, ...known];
  stopIfAborted(control);
  const question = ladderQuestion(withKits(whole, added), kits);
  if (typeof question === 'string') refuse(question);
  const { design, problem } = question;
  const steps = startSearch(problem);
  let step = steps.next();
  for (
    let since = control.signal ? -Infinity : performance.now(), told = -1;
    !step.done;
    step = steps.next()
  ) {
    if (step.value.share > told) control.onProgress?.((told = step.value.share));
    stopIfAborted(control);
    if (performance.now() - since < SLICE_MILLISECONDS) continue;
    await pause(control);
    since = performance.now();
  }
  const findings = findingsOf(question, step.value);
  const applied = (parts: readonly Element[]) => ({
    design: withNetwork(design, parts),
    view,
    kits,
  });
  const networks = findings.rows.map((row) => {
    const document = applied(row.parts);
    return withHidden(
      {
        design: designHandle(document),
        ...figuresOf(row),
        recommended: row === recommendedOf(findings.rows),
        parts: partsOf(row.parts, design.pads),
      },
      {
        notes: cautionsOnRow(row, bandsOrFrequency(design.bands, design.frequency)),
        toString: () => rowText(document.design, row),
      },
    );
  });
  control.onProgress?.(1);
  return withHidden(networks, {
    withoutNetwork: withHidden(figuresOf(findings.bare), {
      toString: () => lossText(findings.bare),
    }),
    get notes() {
      const bound = isAmplifier(design) ? null : boundOf(design);
      return [
        ...(added.length > 0 ? whatKitsLack(design) : []),
        shortfallText(design, findings, problem.constraints, design.vswrLimit),
        bound && boundText(design, bound, networks[0]?.lossDb),
        ...caveatsOn(applied(findings.rows[0]?.parts ?? [])),
      ].filter((note) => note !== null);
    },
  });
};
