import { useEffect, useRef } from 'react';
import { filesOutOfRange } from '../../network/data/measured';
import { sweptAt } from '../../network/sweep/sweeper';
import { useSettled } from '../../state/derived';
import { useView } from '../../state/store';
import { Live } from '../../ui/live/Live';
import { BandMenu } from '../../controls/Bands';
import { FIGURES, figureText, usePurpose } from './figures';
import { focusHeadline } from './focus';
import { caveatOf, subjectOf } from './subject';

import './headline.css';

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
