import { useEffect, useMemo, useState } from 'react';
import { counted } from '../../text/display';
import { matrixMethod } from '../../scene/worked/matrix-method';
import { asKey, type Working } from '../../scene/worked/step';
import { MAX_VARIANTS, variantsOf } from '../../scene/worked/variants';
import { RealField } from '../../controls/Quantity';
import { copyText } from '../../controls/clipboard';
import { titleOf } from '../../link/title';
import { isAmplifier } from '../../network/amplifier/active';
import { filesOutOfRange } from '../../network/circuit/measured';
import { recognisedMatch } from '../../network/matching/recognise';
import { amplifierMethod } from '../../scene/worked/amplifier-method';
import { chartMethod } from '../../scene/worked/chart-method';
import { circleMethod } from '../../scene/worked/circle-method';
import { latexOf } from '../../scene/worked/latex';
import { currentLink } from '../../state/current-link';
import { useAnalysis } from '../../state/derived';
import { useView } from '../../state/store';
import { Check } from '../../ui/Check';
import { printInstead } from './print';
import { WorkedPage } from './WorkedPage';

const LABELS = {
  hasAmplifier: 'Stability, gain and noise',
  hasChart: 'On the Smith chart',
  asMatch: 'Derive the match',
  hasCircles: 'By the isometric circles',
  hasMatrix: 'The 4×4 matrix',
  hasAnswers: 'Answers',
  hasSteps: 'Steps',
};

export default function WorkedSolution() {
  const analysis = useAnalysis();
  const plane = useView('plane');
  const notes = useView('notes');
  const isGeometry = useView('space') === 'geometry';
  const selected = useView('selected');
  const isActive = isAmplifier(analysis.design);
  const [choices, setChoices] = useState({
    hasAmplifier: isActive,
    hasChart: !isActive,
    asMatch: true,
    hasCircles: isGeometry && !isActive,
    hasMatrix: isGeometry && !isActive,
    hasAnswers: true,
    hasSteps: true,
  });
  const [isCopied, setCopied] = useState(false);
  const { hasAmplifier, hasChart, asMatch, hasCircles, hasMatrix, hasAnswers } = choices;
  const [wanted, setWanted] = useState(1);
  const count = hasAnswers ? 1 : wanted;
  const hasSteps = hasAnswers || choices.hasSteps;
  const isMatch = useMemo(() => recognisedMatch(analysis) !== null, [analysis]);
  const problems = useMemo(
    () =>
      filesOutOfRange(analysis.design).length > 0
        ? [['The data does not reach this frequency, so there is nothing to work out.']]
        : variantsOf(analysis, count, asMatch && hasChart).map((own) => [
            ...(hasAmplifier ? [amplifierMethod(own, selected)] : []),
            ...(hasChart ? [chartMethod(own, asMatch)] : []),
            ...(hasCircles ? [circleMethod(own, plane)] : []),
            ...(hasMatrix ? [matrixMethod(own)] : []),
          ]),
    [analysis, count, hasAmplifier, selected, hasChart, asMatch, hasCircles, hasMatrix, plane],
  );
  const title = titleOf(currentLink());
  const sheets = useMemo(() => {
    const each = (name: string, isAnswered: boolean, change: (working: Working) => Working) =>
      problems.map((workings, k) => ({
        title: problems.length > 1 ? `${name} ${String.fromCharCode(65 + k)}` : title,
        hasAnswers: isAnswered,
        workings: workings.map((one) => (typeof one === 'string' ? one : change(one))),
      }));
    return [
      ...each(`${title}, variant`, hasAnswers, (one) => (hasSteps ? one : { ...one, steps: [] })),
      ...(problems.length > 1 ? each('Key to variant', true, asKey) : []),
    ];
  }, [problems, title, hasAnswers, hasSteps]);
  const page = <WorkedPage {...{ sheets, notes }} />;
  useEffect(() => printInstead(page));

  const isOffered: Partial<typeof choices> = {
    hasAmplifier: isActive,
    asMatch: isMatch && hasChart,
    hasSteps: !hasAnswers,
  };

  function copy() {
    const texts = sheets.map((one) =>
      latexOf(
        one.title,
        one.workings.filter((working) => typeof working !== 'string'),
        one.hasAnswers,
      ),
    );
    void copyText('LaTeX', texts.join('\\clearpage\n')).then(setCopied);
  }

  return (
    <>
      <div className="row wrap report-choices">
        {(Object.keys(LABELS) as (keyof typeof LABELS)[])
          .filter((key) => isOffered[key] ?? true)
          .map((key) => (
            <Check
              key={key}
              label={LABELS[key]}
              isOn={choices[key]}
              onChange={(isOn) => (setChoices({ ...choices, [key]: isOn }), setCopied(false))}
            />
          ))}
        {!hasAnswers && (
          <RealField
            label="Variants"
            name="Variants"
            unit=""
            domain={{ min: 1, max: MAX_VARIANTS, whole: true }}
            value={wanted}
            onChange={(next) => (setWanted(next), setCopied(false))}
          />
        )}
        <span className="spacer" />
        <span role="status">{isCopied && 'Copied.'}</span>
        <button className="outlined" onClick={copy}>
          Copy as LaTeX
        </button>
        <button className="primary" title="The print dialog can save a PDF" onClick={() => print()}>
          Print…
        </button>
      </div>
      {!isMatch && hasChart && !isActive && (
        <p className="muted">
          These steps follow the parts as they are. Apply one of the Solutions in Match…, and they
          show how its values are found.
        </p>
      )}
      {problems.length < count && (
        <p role="status">
          This problem has only {counted(problems.length, 'variant')} with round numbers.
        </p>
      )}
      <div className="desk">{page}</div>
    </>
  );
}
