import { useMemo, useState } from 'react';
import { toDecibels } from '../../math/decibels';
import { conjugateMatch } from '../../network/analysis/gain';
import { remedyFor, type Remedy, type Stabiliser } from '../../network/amplifier/stabilise';
import { unstableRanges } from '../../network/amplifier/unstable-ranges';
import { analyse, type Analysis } from '../../network/analysis/analysis';
import type { Span } from '../../network/data/data-file';
import { filesOutOfRange } from '../../network/circuit/measured';
import type { Design } from '../../network/circuit/design';
import { amplifierSolutions, type AmplifierSolution } from '../../network/matching/amplifier';
import { withoutEndNetworks } from '../../network/matching/node';
import { isReason } from '../../network/reason';
import { orSentence } from '../../text/reasons';
import { setElements } from '../../state/elements';
import { setDesign, useDesign, useStore } from '../../state/store';
import { stabilityWarning } from '../../text/amplifier-text';
import { whereJudged } from '../../text/coverage-text';
import { decibels, shortQuantity, significant, spanText } from '../../text/display';
import { meritLabel } from '../../text/job-text';
import { networkLines } from '../../text/network-text';
import type { Fact } from '../../ui/Facts';
import { Segmented } from '../../ui/Segmented';
import { FrequencyField } from './FrequencyField';
import { objectiveNow } from './MeritFields';
import { Replacing } from './Replacing';
import { SolutionCard, usePreview } from './SolutionCard';

const PURPOSES = [
  [false, 'Most gain'],
  [true, 'Least noise'],
] as const;

/** It is the job's own aim, so the questions above, the link and Optimise agree with it. */
const aimAt = (isForNoise: boolean) => setDesign({ merit: isForNoise ? 'noise' : 'loss' });

function resistorText({ kind, side, ohms, gain, noiseFactor }: Stabiliser, where: string) {
  const noise = noiseFactor ? `, and an NFmin of ${decibels(toDecibels(noiseFactor))}` : '';
  return `${shortQuantity(ohms, 'Ω')} in ${kind === 'series-r' ? 'series with' : 'shunt with'} its ${side} makes it stable ${where}. That leaves a gain of up to ${decibels(toDecibels(gain))}${noise}.`;
}

const remedyText = (design: Design, bands: readonly Span[], remedy: Remedy) =>
  remedy.isEverywhere
    ? resistorText(remedy, 'at all those frequencies')
    : `No one resistor does for all of it and leaves any gain. ${resistorText(remedy, whereJudged(design, bands) ?? 'at this frequency')}`;

const factsOf = ({ input, output, elements, gain, noiseDb, vswr }: AmplifierSolution): Fact[] => [
  ...networkLines(input),
  ...networkLines(output, [], elements.length - output.length),
  { term: 'Gain', value: decibels(toDecibels(gain)) },
  ...(Number.isNaN(noiseDb) ? [] : [{ term: 'Noise figure', value: decibels(noiseDb) }]),
  { term: 'VSWR in', value: significant(vswr.source, 3) },
  { term: 'VSWR out', value: significant(vswr.load, 3) },
];

function Proposals({ analysis, isForNoise }: { analysis: Analysis; isForNoise: boolean }) {
  const coilQ = useDesign('coilQ');
  const capacitorQ = useDesign('capacitorQ');
  const [place, setPlace] = useState(0);
  const cards = useMemo(() => {
    const found = orSentence(amplifierSolutions(analysis, isForNoise, { coilQ, capacitorQ }));
    if (typeof found === 'string') return found;
    return found.map((solution) => ({
      risky: solution.risky,
      drawn: solution.elements,
      proposal: { elements: solution.elements, node: 0, count: 0 },
      facts: factsOf(solution),
    }));
  }, [analysis, isForNoise, coilQ, capacitorQ]);
  usePreview(typeof cards === 'string' ? undefined : (cards[place] ?? cards[0])?.proposal);

  if (typeof cards === 'string')
    return (
      <p className="card-warning" role="status">
        {cards}
      </p>
    );
  return (
    <ul className="element-list" aria-label="Amplifiers">
      {cards.map(({ risky, ...card }, k) => (
        <SolutionCard
          key={k}
          {...card}
          isShown={k === place}
          show={() => setPlace(k)}
          onApplied={() => aimAt(isForNoise)}
        >
          {risky.length > 0 && (
            <p className="card-warning">
              It can oscillate: with these networks the device has a negative resistance at{' '}
              {risky
                .slice(0, 3)
                .map((span) => spanText(span, 3))
                .join(', ')}
              {risky.length > 3 && ' and more'}.
            </p>
          )}
        </SolutionCard>
      ))}
    </ul>
  );
}

/** Both networks about the present chain, in one step. */
export function AmplifierDesign() {
  const whole = useStore((state) => state.design);
  const analysis = useMemo(() => analyse(withoutEndNetworks(whole)), [whole]);
  const { design, port } = analysis;
  const bands = useDesign('bands');
  const merit = useStore((state) => objectiveNow(state).merit);
  const isForNoise = merit === 'noise';
  const [isRisked, setRisked] = useState(false);
  const [lacking] = filesOutOfRange(design);
  const found = useMemo(
    () => (lacking ? null : stabilityWarning(design, unstableRanges(design))),
    [design, lacking],
  );

  const hasNoMaximum = !isForNoise && isReason(conjugateMatch(port));
  const remedy = useMemo(
    () => found?.isWarning && remedyFor(whole, bands, isForNoise),
    [found, whole, bands, isForNoise],
  );

  return (
    <>
      <p className="muted">
        An L section on each side of the present chain. For the least noise, the output is matched.
      </p>
      <Replacing count={whole.elements.length - design.elements.length} />
      <FrequencyField />
      <Segmented<boolean>
        label="Designed for"
        options={PURPOSES}
        value={isForNoise}
        onChange={aimAt}
      />
      {merit !== 'loss' && !isForNoise && (
        <p className="muted">
          The aim above is {meritLabel(design, merit)}, which Optimise can do. These networks are
          for the most gain, and Apply makes that the aim.
        </p>
      )}
      {found && !found.isWarning && (
        <p className="muted" role="status">
          {found.text}
        </p>
      )}
      {found?.isWarning && (
        <div className="card-warning stack" role="alert">
          <p>It can oscillate. {found.text}</p>
          <p>
            {remedy
              ? remedyText(design, bands, remedy)
              : 'No one resistor makes it stable at all of those and leaves any gain. Try one on each side, or a damped bias feed.'}
          </p>
          {hasNoMaximum && (
            <p>As it is, its gain has no maximum here, so only “Least noise” can be designed.</p>
          )}
          <div className="row wrap">
            {remedy && (
              <button className="primary" onClick={() => setElements(remedy.elements)}>
                Add the resistor
              </button>
            )}
            {!isRisked && !hasNoMaximum && (
              <button className="outlined" onClick={() => setRisked(true)}>
                Design it anyway
              </button>
            )}
          </div>
        </div>
      )}
      {lacking ? (
        <p className="card-warning" role="status">
          {lacking.name} has no data at this frequency.
        </p>
      ) : (
        (!found?.isWarning || (isRisked && !hasNoMaximum)) && (
          <Proposals {...{ analysis, isForNoise }} />
        )
      )}
    </>
  );
}
