import { useState } from 'react';
import { complex } from '../../math/complex';
import { givenName } from '../../network/circuit/element';
import { isCircuit } from '../../network/circuit/tree';
import { isMeasured } from '../../network/circuit/measured';
import type { Termination } from '../../network/circuit/design';
import { useAnalyser } from '../../state/analyser/status';
import { useSettled } from '../../state/derived';
import { useIsMatchOpen } from '../../state/dialogs';
import { setDesign, useDesign, type State } from '../../state/store';
import {
  ReflectionField,
  TerminationField,
  TerminationSliders,
} from '../../controls/TerminationControl';
import { lazyPart } from '../../ui/lazy-part';
import { Card } from './Card';
import { ElementCard } from './ElementCard';
import { MeasuredEndDetails } from './lazy-details';
import { LoadCircuit } from './lazy-inner';
import { MoreButton } from './MoreButton';
import { RemoveLineButton } from './RemoveLineButton';

const LiveStrip = lazyPart(() => import('../../controls/LiveStrip'));

const setLoad = (load: Termination) => setDesign({ load });

export function LoadCard() {
  const value = useSettled(
    ({ design }) => design.load,
    (load) => (typeof load === 'string' ? load : isCircuit(load) ? 'circuit' : isMeasured(load)),
  );
  const z0 = useDesign('z0');
  const present = ({ design: { load } }: State) =>
    isMeasured(load) || isCircuit(load) ? 'open' : load;
  const [isOpen, setOpen] = useState(false);
  const isCovered = useIsMatchOpen();
  const strip = useAnalyser(({ phase }) => phase !== 'off') && !isCovered && <LiveStrip />;
  const common = { name: 'Load', value: present, z0, onChange: setLoad };
  const header = (
    <>
      <h2>Load</h2>
      {typeof value === 'string' && <span className="muted">{value} circuit</span>}
      {isCircuit(value) && <span className="muted">{givenName(value)}</span>}
      <span className="spacer" />
      <MoreButton name="Load" isOpen={isOpen} setOpen={setOpen} />
    </>
  );
  return (
    <Card name="Load" hoverGroup="load" colour="ink" header={strip || header}>
      {isMeasured(value) ? (
        <MeasuredEndDetails end="load" measured={value} isOpen={isOpen || Boolean(strip)} />
      ) : isCircuit(value) ? (
        <LoadCircuit Card={ElementCard} name="Load" isOpen={isOpen} />
      ) : (
        <TerminationSliders {...common} />
      )}
      {isOpen && !isCircuit(value) && !isMeasured(value) && (
        <div className="card-more">
          <TerminationField {...common} label="Z" name="Load impedance" />
          <ReflectionField {...common} />
          <div className="row">
            <button className="outlined" onClick={() => setLoad('open')}>
              Open
            </button>
            <button className="outlined" onClick={() => setLoad('short')}>
              Short
            </button>
            <button className="outlined" onClick={() => setLoad(complex(z0))}>
              Matched
            </button>
          </div>
          <div className="row">
            <RemoveLineButton />
          </div>
        </div>
      )}
    </Card>
  );
}
