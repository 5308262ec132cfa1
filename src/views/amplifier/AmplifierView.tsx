import { useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Point } from '../../math/point';
import { deviceOf } from '../../network/amplifier/device';
import { excessNoise, type Noise } from '../../network/amplifier/noise';
import type { Design } from '../../network/design';
import { elementNames } from '../../network/element';
import { fixed, plain } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import { refuse } from '../../text/refusal';
import { readTypedReal } from '../../text/typed-quantity';
import { LEVEL_LIMITS, MAX_LEVELS } from '../../link/view';
import { elementHoverGroup } from '../../scene/marks';
import { elementColour } from '../../scene/roles';
import { useAnalysis } from '../../state/derived';
import { setView, useStore, useView } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { Field } from '../../ui/Field';
import { LayerCheck } from '../../controls/LayerCheck';
import { checked } from '../../controls/Quantity';
import { Select } from '../../ui/Select';
import { SourceField } from '../../controls/SourceField';
import { StabilityNotice } from '../../controls/StabilityNotice';
import { cssColour } from '../../ui/colours';
import { hoverProps } from '../../ui/hover-group';
import { ConjugateMatch } from './ConjugateMatch';
import { gainFacts, noiseFacts, remarks, stabilityFacts } from './figures';
import './amplifier.css';

export function Tools() {
  const names = useStore(useShallow(({ design }) => elementNames(design.elements)));
  const selected = useView('selected') ?? -1;
  const options = ['Whole network', ...names].map(
    (name, k) => [k - 1, k > 0 ? `${k} · ${name}` : name] as const,
  );
  return (
    <Select
      label="Figures and circles of"
      options={options}
      value={selected < names.length ? selected : -1}
      onChange={(index) => setView({ selected: index < 0 ? null : index })}
    />
  );
}

function Levels({ name, viewKey }: { name: string; viewKey: 'gainLevels' | 'noiseLevels' }) {
  const commit = (typed: string) => {
    const words = typed
      .replace(/db|auto/gi, ' ')
      .split(/[\s;]+|,\s/)
      .filter(Boolean);
    if (words.length > MAX_LEVELS) refuse(`Type at most ${MAX_LEVELS} levels.`);
    setView({
      [viewKey]: words.map((word) => checked(readTypedReal(word, { unit: 'dB' }), LEVEL_LIMITS)),
    });
  };
  const text = useView(viewKey)
    .map((db) => plain(db))
    .join(', ');
  return <Field label="at dB" name={name} text={text} placeholder="auto" onCommit={commit} />;
}

function Shares({ noise, source, design }: { noise: Noise; source: Point; design: Design }) {
  const total = excessNoise(noise.vector, source);
  if (!total) return null;
  const shares = elementNames(design.elements).map((name, index) => ({
    name,
    index,
    share: (excessNoise(noise.partOf(index), source) ?? 0) / total,
  }));
  return (
    <ul className="noise-shares" aria-label="Shares of the noise">
      <li className="muted">Shares of the noise:</li>
      {shares.map(
        ({ name, index, share }) =>
          share > 0 && (
            <li
              key={index}
              style={{ color: cssColour(elementColour(index)) }}
              {...hoverProps(elementHoverGroup(index))}
            >
              {`${name} ${fixed(100 * share, 1)}%`}
            </li>
          ),
      )}
    </ul>
  );
}

export function Body() {
  const [analysis, layers] = [useAnalysis(), useView('layers')];
  const { design } = analysis;
  const device = deviceOf(analysis, useView('selected'));
  const { index, noise, source, load } = device;
  const [isMatchShown, setMatchShown] = useState(false);
  return (
    <div className="stack amplifier">
      <div className="row wrap">
        <SourceField />
        <button
          className="outlined"
          title="Show the source and the load that match both ports at once"
          onClick={() => setMatchShown(true)}
        >
          Find conjugate match
        </button>
      </div>
      {isMatchShown && (
        <ConjugateMatch device={device} design={design} close={() => setMatchShown(false)} />
      )}
      {index !== null && (
        <p>{`At its own terminals it sees a source of ${ohmsText(source, design)} and a load of ${ohmsText(load, design)}.`}</p>
      )}
      <div className="amplifier-figures">
        <div role="group" aria-label="Gain">
          <Facts facts={gainFacts(device, design)} />
          <div className="row wrap">
            <LayerCheck layer="available-gain" label="Available" />
            <LayerCheck layer="operating-gain" label="Operating" />
          </div>
          {(layers['available-gain'] || layers['operating-gain']) && (
            <Levels name="Levels of the gain circles" viewKey="gainLevels" />
          )}
        </div>
        <div role="group" aria-label="Stability">
          <Facts facts={stabilityFacts(device)} />
          <LayerCheck layer="stability" label="Stability circles" />
        </div>
        <div role="group" aria-label="Noise">
          {typeof noise === 'string' ? (
            <p className="card-warning">The noise is unknown. {noise}</p>
          ) : (
            <Facts facts={noiseFacts(noise, source, design.z0)} />
          )}
          <LayerCheck layer="noise" label="Noise circles" />
          {layers.noise && <Levels name="Levels of the noise circles" viewKey="noiseLevels" />}
        </div>
      </div>
      {index === null && typeof noise !== 'string' && <Shares {...{ noise, source, design }} />}
      {remarks(device).map((remark) => (
        <p key={remark} className="card-warning">
          {remark}
        </p>
      ))}
      <StabilityNotice />
    </div>
  );
}
