import { specResults } from '../files/writers/results';
import { networksFor } from '../library/networks';
import { portableLink } from '../library/opening';
import { tunedDesign } from '../library/tuning';
import { areAllMet } from '../network/spec/verdicts';
import { decibels } from '../text/display';
import { figureText, goalText, verdictText, whereText } from '../text/goal-text';
import { networkLines } from '../text/network-text';
import { cautionText, figureChanges, valueChanges } from '../text/proposal-text';
import { jsonText, tableText, type Verb } from './verb';

export const match: Verb = {
  run({ snapshot, flags, host }) {
    const { design, view } = snapshot;
    const { bare, networks, shortfall } = networksFor(snapshot);
    if (shortfall) host.tell(shortfall);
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
      host.print(`Without a network, the worst loss is ${decibels(bare.worst.loss!.value, 3)}.\n`);
      for (const [
        k,
        {
          row,
          snapshot: applied,
          figures: { lossDb, vswr },
        },
      ] of networks.entries()) {
        const lines = [
          ...networkLines(row.parts, view.pads).map(({ term, value }) => [`  ${term}`, value]),
          ...row.verdicts.map((verdict) => [
            `  ${goalText(verdict.goal)}`,
            verdictText(design, verdict),
          ]),
        ];
        const heading = `Network ${k + 1}: worst loss ${decibels(lossDb, 3)} ${whereText(design, row.worst.loss!)}; worst VSWR ${figureText('vswr', vswr)}`;
        host.print(`\n${tableText([[heading]])}${tableText(lines)}  ${portableLink(applied)}\n`);
      }
    }
    return networks[0]?.figures.meetsGoals ?? areAllMet(bare.verdicts);
  },
};

export const tune: Verb = {
  run({ snapshot, flags, host }) {
    const { design } = snapshot;
    const { proposal, tuned, standing } = tunedDesign(snapshot);
    const caution = cautionText(design, proposal);
    if (caution) host.tell(caution);
    const link = portableLink(tuned);
    const changes = [...valueChanges(design, proposal), ...figureChanges(design, proposal)];
    host.print(
      flags.json
        ? jsonText({
            link,
            lossDb: standing.worst.loss!.value,
            ...specResults(tuned.design, tuned.view),
          })
        : `${tableText([['', 'before', 'after'], ...changes.map(({ term, before, after }) => [term, before, after])])}\n${link}\n`,
    );
    return areAllMet(standing.verdicts);
  },
};
