import { useMemo, useState } from 'react';
import { Dialog } from '../../controls/Dialog';
import { RealField } from '../../controls/Quantity';
import { Schematic } from '../../controls/schematic/Schematic';
import { Q_LIMITS } from '../../network/circuit/job';
import { POSITIVE, type Domain, type Unit } from '../../network/kinds/parameter';
import {
  designFilter,
  FILTER_TYPES,
  hasTwoEdges,
  type FilterFault,
  type FilterSpec,
} from '../../network/filters/filter';
import { MAX_ORDER, RESPONSES } from '../../network/filters/prototype';
import { closeDialog } from '../../state/dialogs';
import { addFilter } from '../../state/filters';
import { useDesign, useStore } from '../../state/store';
import { capitalised, decibels } from '../../text/display';
import { Facts } from '../../ui/Facts';
import { Segmented } from '../../ui/Segmented';
import { usualEdges, usualFilter } from './usual-filter';
import './filter.css';

const labelled = <T extends string>(names: readonly T[]) =>
  names.map((name) => [name, capitalised(name)] as const);

const FIRST = [
  ['shunt', 'Shunt first'],
  ['series', 'Series first'],
] as const;

const HALF_POWER_DB = 3.0103;

const FAULTS: Record<FilterFault, string> = {
  edges: 'The upper edge must lie above the lower one.',
  'stop-edge': 'The stop band must begin outside the pass band, and not at its very edge.',
  negative:
    'So steep an elliptic filter would need a negative part. Move the stop band away, or allow more ripple.',
  order: `No filter of this kind up to order ${MAX_ORDER} rejects so much. Try an elliptic one, more ripple, or a stop band further off.`,
};

export default function FilterDialog() {
  const [spec, setSpec] = useState(() => usualFilter(useStore.getState()));
  const goals = useDesign('goals');
  const bands = useDesign('bands');
  const filter = useMemo(() => designFilter(spec, { goals, bands }), [spec, goals, bands]);
  const change = (part: Partial<FilterSpec>) => setSpec({ ...spec, ...part });
  const field = (
    key: 'rippleDb' | 'stopEdge' | 'stopDb' | 'ohms' | 'coilQ' | 'capacitorQ',
    label: string,
    unit: Unit,
    domain: Domain = POSITIVE,
  ) => (
    <RealField
      {...{ label, unit, domain }}
      name={label}
      value={spec[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const isButterworth = spec.response === 'butterworth';
  return (
    <Dialog manual="filters" title="Filter" className="filter">
      <div className="row wrap">
        <Segmented
          label="Type of filter"
          options={labelled(FILTER_TYPES)}
          value={spec.type}
          onChange={(type) => setSpec(usualEdges(useStore.getState(), spec, type))}
        />
        <Segmented
          label="Response"
          options={labelled(RESPONSES)}
          value={spec.response}
          onChange={(response) =>
            change({
              response,
              rippleDb:
                response === 'butterworth' ? HALF_POWER_DB : isButterworth ? 0.1 : spec.rippleDb,
            })
          }
        />
        <Segmented
          label="First part"
          options={FIRST}
          value={spec.first}
          onChange={(first) => change({ first })}
        />
      </div>
      <div className="filter-fields">
        {spec.edges.map((edge, k) => {
          const label = hasTwoEdges(spec.type)
            ? `${k ? 'Upper' : 'Lower'} edge of the pass band`
            : 'Edge of the pass band';
          return (
            <RealField
              key={label}
              label={label}
              name={label}
              unit="Hz"
              domain={POSITIVE}
              value={edge}
              onChange={(value) => change({ edges: spec.edges.with(k, value) })}
            />
          );
        })}
        {field('rippleDb', isButterworth ? 'Loss at the edge' : 'Ripple', 'dB', {
          min: 0.001,
          max: 6,
        })}
        {hasTwoEdges(spec.type) && <span />}
        {field('stopEdge', 'The stop band begins at', 'Hz')}
        {field('stopDb', 'Loss wanted there', 'dB', { min: 1, max: 200 })}
        <RealField
          label="Order"
          name="Order"
          unit=""
          placeholder="the least"
          domain={{ min: 1, max: MAX_ORDER, whole: true }}
          value={spec.order ?? undefined}
          onChange={(order) => change({ order })}
          onClear={() => change({ order: null })}
        />
        {field('ohms', 'Impedance at both ends', 'Ω')}
        {field('coilQ', 'Q of the coils', '', Q_LIMITS)}
        {field('capacitorQ', 'Q of the capacitors', '', Q_LIMITS)}
      </div>
      {typeof filter === 'string' ? (
        <p className="card-warning" role="status">
          {FAULTS[filter]}
        </p>
      ) : (
        <>
          <div className="filter-drawing" tabIndex={0} role="group" aria-label="Its circuit">
            <Schematic elements={filter.elements} width={280} />
          </div>
          <Facts
            facts={[
              { term: 'Order', value: String(filter.order) },
              { term: 'Most loss in the pass band', value: decibels(filter.passDb) },
              { term: 'Least loss in the stop band', value: decibels(filter.stopDb, 1) },
            ]}
          />
          {!filter.isEnough && (
            <p className="card-warning">
              This order rejects less than is wanted, so a goal will be missed. Leave the order
              empty for the least that is enough.
            </p>
          )}
          {!isButterworth && filter.order % 2 === 0 && (
            <p className="muted">
              An even order is modified to work between equal impedances, so its values differ from
              the usual tables’.
            </p>
          )}
        </>
      )}
      <div className="row dialog-footer">
        <span className="spacer" />
        <button
          className="primary"
          disabled={typeof filter === 'string'}
          onClick={() => typeof filter !== 'string' && addFilter(spec, filter) && closeDialog()}
        >
          Add the filter
        </button>
      </div>
    </Dialog>
  );
}
