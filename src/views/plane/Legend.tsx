import { memo } from 'react';
import { lookOf } from '../../scene/roles';
import { useView } from '../../state/store';
import { Explain } from '../../controls/Explain';
import { Subscripted } from '../../ui/Subscripted';
import { LegendSwatch } from '../../controls/figure/LegendSwatch';

const TERMS = [
  ['direct', 'C_d'],
  ['inverse', 'C_i'],
  ['fixed', 'fixed point'],
] as const;

/** The marks that an ordinary Smith chart does not have. */
export const Legend = memo(function Legend() {
  const { circles, fixed: hasFixed } = useView('layers');
  return (
    <div className="row legend">
      {TERMS.filter(([term]) => (term === 'fixed' ? hasFixed : circles)).map(([term, text]) => (
        <Explain key={term} term={term}>
          <svg viewBox="-11 -7 22 14" width={22} height={14} aria-hidden>
            <LegendSwatch look={lookOf({ role: term })} isPoint={term === 'fixed'} />
          </svg>
          <span>
            <Subscripted text={text} />
          </span>
        </Explain>
      ))}
    </div>
  );
});
