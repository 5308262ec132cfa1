import { useEffect, useMemo, useState } from 'react';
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
    hasAnswers: true,
    hasSteps: true,
  });
  const [isCopied, setCopied] = useState(false);
  const { hasAmplifier, hasChart, asMatch, hasCircles, hasAnswers } = choices;
  const hasSteps = hasAnswers || choices.hasSteps;
  const isMatch = useMemo(() => recognisedMatch(analysis) !== null, [analysis]);
  const workings = useMemo(
    () =>
      filesOutOfRange(analysis.design).length > 0
        ? ['The data does not reach this frequency, so there is nothing to work out.']
        : [
            ...(hasAmplifier ? [amplifierMethod(analysis, selected)] : []),
            ...(hasChart ? [chartMethod(analysis, asMatch)] : []),
            ...(hasCircles ? [circleMethod(analysis, plane)] : []),
          ].map((one) => (hasSteps || typeof one === 'string' ? one : { ...one, steps: [] })),
    [analysis, hasAmplifier, selected, hasChart, asMatch, hasCircles, hasSteps, plane],
  );
  const title = titleOf(currentLink());
  const page = <WorkedPage {...{ title, notes, workings, hasAnswers }} />;
  useEffect(() => printInstead(page));

  const isOffered: Partial<typeof choices> = {
    hasAmplifier: isActive,
    asMatch: isMatch && hasChart,
    hasSteps: !hasAnswers,
  };

  function copy() {
    const solved = workings.filter((one) => typeof one !== 'string');
    void copyText('LaTeX', latexOf(title, solved, hasAnswers)).then(setCopied);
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
      <div className="desk">{page}</div>
    </>
  );
}
