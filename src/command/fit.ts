import { resonatorsIn } from '../network/fitting/figures';
import { areAllMet } from '../network/problem/limits';
import { fittedTo } from '../library/fitting';
import { portableLink } from '../library/opening';
import { usualPorts } from '../network/data/placing';
import { verdictsOn } from '../network/problem/verdicts';
import { fittedLines, residualText, resonatorLines } from '../text/fit-text';
import { refuse } from '../text/refusal';
import { dataAt } from './inputs';
import { jsonText, tableText, type Verb } from './verb';

export const fit: Verb = {
  flags: ['to'],
  run({ snapshot: { design, view }, flags, host }) {
    const file = dataAt(flags.to ?? refuse('fit needs the measured input: --to FILE.'), host);
    const found = fittedTo(design, { file, port: usualPorts(file)[0]! });
    const { name, residual, noise, values, result } = found;
    const link = portableLink({ design: result, view });
    const lines = fittedLines(found);
    host.print(
      flags.json
        ? jsonText({
            link,
            model: name ?? null,
            residual,
            noise,
            values: values.map(({ value, error }, k) => ({
              name: lines[k]!.term,
              value,
              error: error * value,
            })),
            resonators: resonatorsIn(found.design).map(({ frequency, q }) => ({ frequency, q })),
          })
        : `${name ? `${name}\n` : ''}${tableText([...lines, ...resonatorLines(found)].map(({ term, value }) => [term, value]))}${residualText(found)}\n\n${link}\n`,
    );
    return areAllMet(verdictsOn(result));
  },
};
