import { useEffect, useRef } from 'react';
import { useSettled } from '../../state/derived';
import { useDesign } from '../../state/store';
import { Live } from '../../ui/live/Live';
import { BandMenu } from '../../controls/Bands';
import { figureOf, FIGURES, usePurpose, whyUnknown } from './figures';
import { focusHeadline } from './focus';
import { caveatOf, subjectOf } from './subject';

import './headline.css';

export function Caveat() {
  const text = useSettled(caveatOf);
  return text && <p className="pane headline-caveat">{text}</p>;
}

export function Headline() {
  const figures = FIGURES[usePurpose()];
  const bandCount = useDesign('bands').length;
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
                  const shown = figureOf(figure, design, value);
                  const isAimed =
                    figure === FIGURES.load[0] &&
                    design !== state.design &&
                    !whyUnknown(figure, design);
                  return (
                    <>
                      <p
                        className="headline-value"
                        translate="no"
                        aria-busy={isLate && !figure.quantity}
                      >
                        {shown.value}
                      </p>
                      <p className="headline-note" aria-busy={isLate}>
                        {isAimed ? 'against the target' : shown.note}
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
