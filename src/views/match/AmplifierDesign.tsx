import { useMemo, useState } from 'react';
import { toDecibels } from '../../math/decibels';
import type { Point } from '../../math/point';
import { conjugateMatch, outputPoint } from '../../network/amplifier/gain';
import { stabiliserFor, type Stabiliser } from '../../network/amplifier/stabilise';
import {
  isStableAt,
  stabilityPoints,
  unstableRanges,
} from '../../network/amplifier/unstable-ranges';
import { analyse } from '../../network/analysis/analysis';
import type { Span } from '../../network/data/data-file';
import { filesInUse, filesOutOfRange } from '../../network/data/measured';
import type { Design } from '../../network/circuit/design';
import { amplifierSolutions, type AmplifierSolution } from '../../network/matching/amplifier';
import { atMost, pointsInBands } from '../../network/matching/goal';
import { mismatchOf } from '../../network/analysis/mismatch';
import { sourcePoint } from '../../network/circuit/source';
import { mergedPoints } from '../../network/sweep/grid';
import { QUANTITIES, valueAt } from '../../network/sweep/quantities';
import { createSweeper } from '../../network/sweep/sweeper';
import { useAnalysis } from '../../state/derived';
import { setElements } from '../../state/elements';
import { useStore, useView } from '../../state/store';
import { stabilityWarning } from '../../text/amplifier-text';
import { whereJudged } from '../../text/coverage-text';
import { decibels, shortQuantity, significant, spanText } from '../../text/display';
import type { Fact } from '../../ui/Facts';
import { Segmented } from '../../ui/Segmented';
import { FrequencyField } from './FrequencyField';
import { QualityFields } from './QualityFields';
import { setSettings } from '../../state/match/settings';
import { partFacts, SolutionCard, usePreview } from './SolutionCard';

const PURPOSES = [
  [false, 'Most gain'],
  [true, 'Least noise'],
] as const;

function resistorText({ kind, side, ohms, gain, noiseFactor }: Stabiliser, where: string) {
  const noise = noiseFactor ? `, and an NFmin of ${decibels(toDecibels(noiseFactor))}` : '';
  return `${shortQuantity(ohms, 'Ω')} in ${kind === 'series-r' ? 'series with' : 'shunt with'} its ${side} makes it stable ${where}. That leaves a gain of up to ${decibels(toDecibels(gain))}${noise}.`;
}

/** The resistor for all that was checked, or if that leaves no gain the one for the frequency and the bands. */
function remedyFor(design: Design, bands: readonly Span[], isForNoise: boolean) {
  const own = Float64Array.of(design.frequency);
  const everywhere = stabiliserFor(
    design,
    mergedPoints(Float64Array.from(atMost(2001, stabilityPoints(design))), own),
    isForNoise,
  );
  if (everywhere && everywhere.gain > 1)
    return { ...everywhere, text: resistorText(everywhere, 'at all those frequencies') };
  const inBand = mergedPoints(own, pointsInBands(bands, ...filesInUse(design)).frequencies);
  const { matrices } = createSweeper()(design, inBand);
  const near = inBand.every((_, point) => isStableAt(matrices, point))
    ? null
    : stabiliserFor(design, inBand, isForNoise);
  return (
    near &&
    near.gain > 1 && {
      ...near,
      text: `No one resistor does for all of it and leaves any gain. ${resistorText(near, whereJudged(design, bands) ?? 'at this frequency')}`,
    }
  );
}

function factsOf(design: Design, { input, output, elements, gain }: AmplifierSolution): Fact[] {
  const whole = analyse({ ...design, elements });
  const noise = valueAt(QUANTITIES.noiseFigureDb, whole.design, design.frequency);
  const vswr = (source: Point, point: Point) =>
    significant(mismatchOf(source, point).vswr ?? Infinity, 3);
  return [
    ...partFacts(input),
    ...partFacts(output, elements.length - output.length),
    { term: 'Gain', value: decibels(toDecibels(gain)) },
    ...(Number.isNaN(noise) ? [] : [{ term: 'Noise figure', value: decibels(noise) }]),
    { term: 'VSWR in', value: vswr(sourcePoint(design), whole.input) },
    {
      term: 'VSWR out',
      value: vswr(
        sourcePoint({ ...design, source: design.load }),
        outputPoint(whole.port, sourcePoint(design)),
      ),
    },
  ];
}

function Proposals({ isForNoise }: { isForNoise: boolean }) {
  const analysis = useAnalysis();
  const coilQ = useView('coilQ');
  const capacitorQ = useView('capacitorQ');
  const [place, setPlace] = useState(0);
  const cards = useMemo(() => {
    const found = amplifierSolutions(analysis, isForNoise, { coilQ, capacitorQ });
    if (typeof found === 'string') return found;
    return found.map((solution) => ({
      risky: solution.risky,
      drawn: solution.elements,
      proposal: { elements: solution.elements, node: 0, count: 0 },
      facts: factsOf(analysis.design, solution),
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
          onApplied={() => setSettings({ amplifierMerit: isForNoise ? 'noise' : 'loss' })}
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
  const design = useStore((state) => state.design);
  const bands = useView('bands');
  const [isForNoise, setForNoise] = useState(useView('aim') === 'noise');
  const [isRisked, setRisked] = useState(false);
  const [lacking] = filesOutOfRange(design);
  const found = useMemo(
    () => (lacking ? null : stabilityWarning(design, unstableRanges(design))),
    [design, lacking],
  );
  const { port } = useAnalysis();
  const hasNoMaximum = !isForNoise && typeof conjugateMatch(port) === 'string';
  const remedy = useMemo(
    () => found?.isWarning && remedyFor(design, bands, isForNoise),
    [found, design, bands, isForNoise],
  );

  return (
    <>
      <p className="muted">
        An L section on each side of the present chain. For the least noise, the output is matched.
      </p>
      <FrequencyField />
      <Segmented<boolean>
        label="Designed for"
        options={PURPOSES}
        value={isForNoise}
        onChange={setForNoise}
      />
      <div className="match-pair">
        <span />
        <QualityFields />
      </div>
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
              ? remedy.text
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
        (!found?.isWarning || (isRisked && !hasNoMaximum)) && <Proposals isForNoise={isForNoise} />
      )}
    </>
  );
}
