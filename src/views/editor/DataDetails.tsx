import { bisectCenter } from 'd3-array';
import { isInUse } from '../../network/circuit/fold';
import { hasDataAt, measuredRuns } from '../../network/data/gaps';
import { spansText } from '../../text/coverage-text';

import { UncalibratedNotice } from '../../controls/UncalibratedNotice';
import { cleanParts } from '../../math/rounding';
import { loadPoint } from '../../network/circuit/ports';
import { NOISE_ROW, portName, type DataFile } from '../../network/data/data-file';
import { isTooCoarseAt } from '../../network/data/interpolation';
import { isMeasuredInShunt } from '../../network/data/mounting';
import { portPair, type PortPair } from '../../network/data/port-pair';
import { ohmsOf, type Element, type MeasuredLoad } from '../../network/circuit/design';
import { lacksReverse, pairOf, usageOfFile, type FileValues } from '../../network/kinds/file';
import { liveData, useAnalyser } from '../../state/analyser/status';
import { partActions } from '../../state/files/part-as-load';
import { capitalised, counted, grouped, shortQuantity } from '../../text/display';
import { removeElement, setValues } from '../../state/elements';
import { openDialog } from '../../state/dialogs';
import { useUnkept } from '../../state/files/unkept';
import { asOneStep, setDesign, setView, useStore } from '../../state/store';
import { Check } from '../../ui/Check';
import { Select } from '../../ui/Select';
import { ReadAgain } from './ReadAgain';
import { RemovedLine } from './RemovedLine';
import { RemoveLineButton } from './RemoveLineButton';
import type { SectionProps } from './card-props';

const portOptions = (file: DataFile) =>
  Array.from({ length: file.ports }, (_, k) => [k + 1, portName(file, k)] as const);

function OutOfRange({ file }: { file: DataFile }) {
  const frequency = useStore(({ design }) =>
    hasDataAt(file, design.frequency) ? null : design.frequency,
  );
  if (frequency === null) return null;
  const nearest = file.frequencies[bisectCenter(file.frequencies, frequency)]!;
  return (
    <div className="card-warning" role="alert">
      No data at {shortQuantity(frequency, 'Hz')}. The point at {shortQuantity(nearest, 'Hz')}{' '}
      stands in, so the results are not valid.{' '}
      {nearest > 0 && (
        <button className="outlined" onClick={() => setDesign({ frequency: nearest })}>
          Go there
        </button>
      )}
    </div>
  );
}

function TooCoarse({ pair }: { pair: PortPair }) {
  const isTooCoarse = useStore(({ design }) => isTooCoarseAt(pair, design.frequency));
  return (
    isTooCoarse && (
      <p className="card-warning" role="status">
        The points are too far apart here to tell what lies between them. Measure with more points.
      </p>
    )
  );
}

function Summary({ file }: { file: DataFile }) {
  const { frequencies, noise, thinnedFrom, ports } = file;
  const isUnkept = useUnkept((ids) => ids.includes(file.id));
  const facts = [
    spansText(measuredRuns(file)),
    counted(frequencies.length, 'point') +
      (thinnedFrom ? `, thinned from ${grouped(thinnedFrom)}` : ''),
    ports > 2 && counted(ports, 'port'),
    noise.length > 0 && counted(noise.length / NOISE_ROW, 'noise point'),
  ];
  return (
    <>
      <p className="card-note">{facts.filter(Boolean).join(' · ')}</p>
      {isUnkept && (
        <p className="card-warning">
          The browser would not keep this data, so a reload loses it. Export a design file.
        </p>
      )}
    </>
  );
}

function showTimeDomain() {
  setView({ panel: 'time' });
  // In one column the panel is far from the card.
  document.querySelector('.pane.panel')?.scrollIntoView({ block: 'nearest' });
}

/** A file at either end of the network. */
export function MeasuredEndDetails({
  end,
  measured,
  isOpen,
}: {
  end: 'source' | 'load';
  measured: MeasuredLoad;
  isOpen: boolean;
}) {
  const { file, port } = measured;
  const isLive = useAnalyser(({ phase }) => phase !== 'off') && file === liveData.file;
  const present = () => useStore.getState().design[end] as MeasuredLoad;
  const hasTools = isOpen && end === 'load';
  const keepImpedance = () => {
    const { design } = useStore.getState();
    const ohms = ohmsOf(loadPoint(present(), design), design.z0);
    setDesign({ [end]: ohms ? cleanParts(ohms) : 'open' });
  };
  return (
    <div className="card-more">
      <div>
        {!isLive && (
          <p className="file-name">
            {end === 'source' && 'Source: '}
            {file.name}
          </p>
        )}
        <Summary file={file} />
      </div>
      {end === 'load' && <UncalibratedNotice />}
      <OutOfRange file={file} />
      <TooCoarse pair={portPair(file, port, null)} />
      {measured.through && <RemovedLine line={measured.through} />}
      <div className="row wrap">
        {file.ports > 1 && (
          <Select
            label={`${capitalised(end)} port`}
            options={portOptions(file)}
            value={port + 1}
            onChange={(chosen) => setDesign({ [end]: { ...present(), port: chosen - 1 } })}
          />
        )}
        {!isLive && <ReadAgain file={file} />}
        {isOpen && !isLive && (
          <button
            className="outlined"
            title="Keep only the impedance at this frequency"
            onClick={keepImpedance}
          >
            Replace by a fixed value
          </button>
        )}
        {hasTools && !measured.through && <RemoveLineButton />}
        {hasTools && (
          <button
            className="outlined arranges"
            title="Find a fault along a cable"
            onClick={showTimeDomain}
          >
            Time domain
          </button>
        )}
        {hasTools && (
          <button className="outlined" aria-haspopup="dialog" onClick={() => openDialog('fit')}>
            Fit a circuit…
          </button>
        )}
        {end === 'source' && (
          <button className="outlined" onClick={() => setDesign({ source: null })}>
            Use Z₀
          </button>
        )}
      </div>
    </div>
  );
}

/** A file that ends a circuit. */
export const PartFileDetails = ({ file }: { file: DataFile }) => (
  <div>
    <p className="file-name">{file.name}</p>
    <Summary file={file} />
    <OutOfRange file={file} />
  </div>
);

const USES = [
  ['given', 'As measured'],
  ['inverted', 'Inverted, to de-embed'],
  ['shunt', 'Mounted in shunt'],
] as const;

const USES_IN_SHUNT = [['given', 'As measured, in shunt'], USES[1]] as const;

export function FileElementDetails({
  element,
  name,
  isOpen,
  isInner,
}: SectionProps<Element<'file'>> & { isInner: boolean }) {
  const values = element.values;
  const { data: file } = values;
  const change = (next: Partial<FileValues>) => setValues(element.id, next);
  const flip = () => change({ in: values.out, out: values.in });
  const portSelect = (key: 'in' | 'out', other: number, label: string) => (
    <Select
      label={`${name} ${label}`}
      options={portOptions(file)}
      value={values[key]}
      onChange={(port) => (port === other ? flip() : change({ [key]: port }))}
    />
  );
  const takeAsLoad = () =>
    asOneStep(() => {
      removeElement(element.id);
      setDesign({ load: { file, port: values.in - 1 } });
    });
  const isMirrored = values.reverse === 'symmetric';
  const isLacking = lacksReverse(values) && values.as !== 'shunt';
  return (
    <div className="card-more">
      <div>
        <Summary file={file} />
      </div>
      {isInUse(element) && <OutOfRange file={file} />}
      {isInUse(element) && <TooCoarse pair={pairOf(values)} />}
      {isLacking && !isMirrored && (
        <div className="card-warning" role="status">
          S₁₂ and S₂₂ were not measured{values.as === 'inverted' && ', so there is no inverse'}.{' '}
          <button className="outlined" onClick={() => change({ reverse: 'symmetric' })}>
            Assume reciprocal and symmetric
          </button>
        </div>
      )}
      {isMirrored && (
        <Check
          label="Assume reciprocal and symmetric"
          isOn
          onChange={() => change({ reverse: 'file' })}
        />
      )}
      <div className="row wrap">
        <Select
          label={`${name} use`}
          options={isMeasuredInShunt(pairOf(values)) ? USES_IN_SHUNT : USES}
          value={usageOfFile(values)}
          onChange={(as) => change({ as })}
        />
        <button className="outlined" aria-pressed={values.in > values.out} onClick={flip}>
          Flip
        </button>
        <ReadAgain file={file} />
      </div>
      {(file.ports > 2 || file.portNames) && (
        <div className="row">
          In {portSelect('in', values.out, 'input port')} Out{' '}
          {portSelect('out', values.in, 'output port')}
        </div>
      )}
      {!isInner &&
        partActions(element).map(({ label, run }) => (
          <div key={label} className="row">
            <button
              className="outlined"
              title="Make the part’s own impedance the load"
              onClick={run}
            >
              {label}
            </button>
          </div>
        ))}
      {!isInner && (isOpen || isLacking || file.portNames) && (
        <div className="row">
          <button className="outlined" onClick={takeAsLoad}>
            Use {portName(file, values.in - 1)} as the load instead
          </button>
        </div>
      )}
    </div>
  );
}
