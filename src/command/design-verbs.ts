import { filesOf } from '../network/data/measured';
import { canBeApplied } from '../network/matching/proposal';
import { areAllMet } from '../network/problem/limits';
import { cautionsOnRow } from '../text/ladder-text';
import { specResults } from '../files/writers/results';
import { networksFor } from '../library/networks';
import { portableLink } from '../library/opening';
import { tunedDesign } from '../library/tuning';
import { fitData, type Snapshot } from '../link/link';
import { isAmplifier } from '../network/amplifier/unstable-ranges';
import { boundOf } from '../network/problem/bound';
import { boundText } from '../text/bound-text';
import { stabilityQuery } from '../network/queries/sweep-queries';
import type { Standing } from '../network/problem/standing';
import { stabilityWarning } from '../text/amplifier-text';
import { decibels, onOneLine, shortQuantity } from '../text/display';
import { figureText, goalText, verdictText, whereText } from '../text/goal-text';
import { networkLines } from '../text/network-text';
import { cautionText, figureChanges, valueChanges } from '../text/proposal-text';
import { bandsOrFrequency } from '../network/problem/points';
import { kitAt, tellWhatKitsLack } from './kits';
import { jsonText, tableText, type Host, type Verb } from './verb';

/** What the page shows beside its list. */
function tellCaveats({ design, view }: Snapshot, host: Host) {
  if (design.bands.length === 0)
    host.tell(
      `There is no band, so the loss counts only at ${shortQuantity(design.frequency, 'Hz')}. Give one with band=START:STOP.`,
    );
  if (filesOf(design).length > 0 && fitData({ design, view }).leftOut.length > 0)
    host.tell('A link has room for only some of the data’s points. It keeps the worst ones.');
  const stability = stabilityWarning(design, stabilityQuery.run(design));
  if (stability?.isWarning) host.tell(stability.text);
}

/** An amplifier's worst loss is its least gain. */
const lossText = ({ worst: { gain, loss } }: Standing) =>
  gain ? `least gain ${decibels(gain.value, 3)}` : `worst loss ${decibels(loss!.value, 3)}`;

export const match: Verb = {
  designs: true,
  flags: ['kit'],
  run({ snapshot, flags, host }) {
    const { design } = snapshot;
    const kits = (flags.kit ?? []).map((path) => kitAt(path, host));
    const { bare, networks, shortfall } = networksFor(snapshot, kits);
    if (kits.length > 0) tellWhatKitsLack(kits, snapshot, host);
    if (shortfall) host.tell(shortfall);
    const bound = isAmplifier(design) ? null : boundOf(design);
    if (bound) host.tell(boundText(design, bound, networks[0]?.figures.lossDb));
    tellCaveats(networks[0]?.snapshot ?? snapshot, host);
    if (flags.json)
      host.print(
        jsonText({
          networks: networks.map(({ snapshot: applied, figures }) => ({
            link: portableLink(applied),
            ...figures,
          })),
          withoutNetwork: { lossDb: bare.worst.loss!.value, vswr: bare.worst.vswr!.value },
        }),
      );
    else {
      host.print(`Without a network: ${lossText(bare)}.\n`);
      for (const [
        k,
        {
          row,
          snapshot: applied,
          figures: { vswr },
        },
      ] of networks.entries()) {
        const lines = [
          ...networkLines(row.parts, design.pads).map(({ term, value }) => [`  ${term}`, value]),
          ...row.verdicts.map((verdict) => [
            `  ${goalText(verdict.goal)}`,
            verdictText(design, verdict),
          ]),
        ];
        const cautions = cautionsOnRow(row, bandsOrFrequency(design.bands, design.frequency)).map(
          (text) => `  ${onOneLine(text)}\n`,
        );
        const heading = `Network ${k + 1}: ${lossText(row)} ${whereText(design, row.worst.loss!)}; worst VSWR ${figureText('vswr', vswr)}`;
        host.print(
          `\n${tableText([[heading]])}${tableText(lines)}${cautions.join('')}  ${portableLink(applied)}\n`,
        );
      }
    }
    return networks[0]?.figures.meetsGoals ?? areAllMet(bare.verdicts);
  },
};

export const tune: Verb = {
  designs: true,
  run({ snapshot, flags, host }) {
    const { design } = snapshot;
    const { proposal, tuned, standing } = tunedDesign(snapshot);
    const caution = cautionText(design, proposal);
    if (caution) host.tell(caution);
    if (!canBeApplied(proposal)) host.tell('So the link keeps the old values.');
    tellCaveats(tuned, host);
    const link = portableLink(tuned);
    const changes = [...valueChanges(design, proposal), ...figureChanges(design, proposal)];
    host.print(
      flags.json
        ? jsonText({
            link,
            lossDb: standing.worst.loss!.value,
            ...specResults(tuned.design),
          })
        : `${tableText([['', 'before', 'after'], ...changes.map(({ term, before, after }) => [term, before, after])])}\n${link}\n`,
    );
    return areAllMet(standing.verdicts);
  },
};
