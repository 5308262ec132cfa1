import { useSettled } from '../../state/derived';
import { useDesign } from '../../state/store';
import { Live } from '../../ui/live/Live';
import { figureOf, FIGURES, usePurpose, whyUnknown } from './figures';
import { caveatOf, subjectOf } from './subject';

import './headline.css';

export function Caveat() {
  const text = useSettled(caveatOf);
  return text && <p className="pane headline-caveat">{text}</p>;
}

export function Headline() {
  const figures = FIGURES[usePurpose()];
  const bandCount = useDesign('bands').length;
  return (
    <section tabIndex={-1} className="pane headline" aria-label="Headline figures">
      <dl>
        {figures.map((figure) => (
          <div key={figure.label}>
            <dt>
              {figure.label}
              {!figure.quantity && bandCount > 1 && 's'}
            </dt>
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
          </div>
        ))}
      </dl>
    </section>
  );
}
