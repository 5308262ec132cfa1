import { useEffect, useRef } from 'react';
import { coverageOf } from '../../network/data/coverage';
import { filesOutOfRange } from '../../network/data/measured';
import { sweptAt } from '../../network/sweep/sweeper';
import { useSettled } from '../../state/derived';
import { useView, type State } from '../../state/store';
import { notJudged, spansText, whyStateNotCovered } from '../../text/coverage-text';
import { shortRectangular } from '../../text/display';
import { Live } from '../../ui/live/Live';
import { BandMenu } from '../../controls/Bands';
import { typedAim } from '../../network/spec/aimed';
import { FIGURES, figureText, usePurpose } from './figures';
import { focusHeadline } from './focus';
import { subjectOf } from './subject';

import './headline.css';

/** What the figures must be read with, where that is anything. */
function caveatOf(state: State) {
  const { judged, isCut } = coverageOf(state.design, state.view.bands);
  const aim = typedAim(state.design, state.view);
  return [
    aim &&
      `Against the target, ${shortRectangular(aim.target, 'Ω', 4)}${aim.node > 0 ? `, behind element ${aim.node}` : ''}. The plots are of the source and the load as they are.`,
    isCut &&
      (judged.length > 0
        ? `Only ${spansText(judged)} is judged: the data covers no more of the band.`
        : notJudged(state.view.bands)),
    !isCut && state.design.states.length > 0 && whyStateNotCovered(state.design, state.view.bands),
  ]
    .filter(Boolean)
    .join(' ');
}

export function Caveat() {
  const text = useSettled(caveatOf);
  return text && <p className="pane headline-caveat">{text}</p>;
}

export function Headline() {
  const figures = FIGURES[usePurpose()];
  const bandCount = useView('bands').length;
  const hadBands = useRef(bandCount > 0);
  useEffect(() => {
    // "Choose a band" has gone, with its menu.
    if (bandCount > 0 && !hadBands.current && document.activeElement === document.body)
      focusHeadline();
    hadBands.current = bandCount > 0;
  }, [bandCount]);
  return (
    <section tabIndex={-1} className="pane headline" aria-label="Headline figures">
      <dl>
        {figures.map((figure) => (
          <div key={figure.label}>
            <dt>
              {figure.label}
              {!figure.quantity && bandCount > 1 && 's'}
            </dt>
            {!figure.quantity && bandCount === 0 ? (
              <dd className="choose-band">
                <BandMenu label="Choose a band" />
              </dd>
            ) : (
              <Live as="dd">
                {(state) => {
                  const { design, value, isLate } = subjectOf(state);
                  const hasData = filesOutOfRange(design).length === 0;
                  const isAimed = figure === FIGURES.load[0] && design !== state.design;
                  return (
                    <>
                      <p className="headline-value" aria-busy={isLate && !figure.quantity}>
                        {figureText(
                          figure,
                          hasData ? sweptAt(design, design.frequency) : null,
                          value,
                        )}
                      </p>
                      <p className="headline-note" aria-busy={isLate}>
                        {hasData || !figure.quantity
                          ? isAimed
                            ? 'against the target'
                            : figure.note(design, value)
                          : 'no data here'}
                      </p>
                    </>
                  );
                }}
              </Live>
            )}
          </div>
        ))}
      </dl>
    </section>
  );
}
