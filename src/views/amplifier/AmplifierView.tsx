import { useState } from 'react';
import type { Point } from '../../math/point';
import { deviceOf } from '../../network/amplifier/device';
import { excessNoise, type Noise } from '../../network/noise/noise';
import { isAmplifier } from '../../network/amplifier/active';
import type { Design } from '../../network/circuit/design';
import { chainNames } from '../../network/circuit/designators';
import { isReason } from '../../network/reason';
import { reasonText } from '../../text/reasons';
import { openDialog } from '../../state/dialogs';
import { fixed, plain, shortQuantity } from '../../text/display';
import { ohmsText } from '../../text/plane-text';
import { refuse } from '../../text/refusal';
import { readTypedReal } from '../../text/typed-quantity';
import { MAX_LEVELS } from '../../link/view';
import { LEVEL_LIMITS } from '../../network/circuit/job';
import { elementHoverGroup } from '../../scene/marks';
import { elementColour } from '../../scene/roles';
import { analysisOf, useElements, useSettled } from '../../state/derived';
import { setView, useView, type State } from '../../state/store';
import { FactList, Facts } from '../../ui/Facts';
import { Field } from '../../ui/Field';
import { Live } from '../../ui/live/Live';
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
  const names = chainNames(useElements());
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
  const levelsIn = (typed: string) => {
    const words = typed
      .replace(/db|auto/gi, ' ')
      .split(/[\s;]+|,\s/)
      .filter(Boolean);
    if (words.length > MAX_LEVELS) refuse(`Type at most ${MAX_LEVELS} levels.`);
    return words.map((word) => checked(readTypedReal(word, { unit: 'dB' }), LEVEL_LIMITS));
  };
  return (
    <Field
      label="at dB"
      name={name}
      text={useView(viewKey)
        .map((db) => plain(db))
        .join(', ')}
      placeholder="auto"
      reading={(typed) =>
        levelsIn(typed)
          .map((db) => shortQuantity(db, 'dB'))
          .join(', ')
      }
      onCommit={(typed) => setView({ [viewKey]: levelsIn(typed) })}
    />
  );
}

function Shares({ noise, source, design }: { noise: Noise; source: Point; design: Design }) {
  const total = excessNoise(noise.vector, source);
  if (!total) return null;
  return (
    <ul className="noise-shares" aria-label="Shares of the noise">
      <li className="muted">Shares of the noise:</li>
      {chainNames(design.elements).map((name, index) => {
        const share = (excessNoise(noise.partOf(index), source) ?? 0) / total;
        return (
          share > 0 && (
            <li
              key={index}
              style={{ color: cssColour(elementColour(index)) }}
              {...hoverProps(elementHoverGroup(index))}
            >
              {`${name} ${fixed(100 * share, 1)}%`}
            </li>
          )
        );
      })}
    </ul>
  );
}

const deviceIn = (state: State) => deviceOf(analysisOf(state), state.view.selected);

function noiseFigures(state: State) {
  const { noise, source } = deviceIn(state);
  return isReason(noise) ? (
    <p className="card-warning">The noise is unknown. {reasonText(noise)}</p>
  ) : (
    <FactList facts={noiseFacts(noise, source, state.design.z0)} />
  );
}

function surroundings(state: State) {
  const { index, source, load } = deviceIn(state);
  return (
    index !== null && (
      <p>{`At its own terminals it sees a source of ${ohmsText(source, state.design)} and a load of ${ohmsText(load, state.design)}.`}</p>
    )
  );
}

function footnotes(state: State) {
  const device = deviceIn(state);
  const { index, noise, source } = device;
  return (
    <>
      {index === null && !isReason(noise) && (
        <Shares {...{ noise, source, design: state.design }} />
      )}
      {remarks(device).map((remark) => (
        <p key={remark} className="card-warning">
          {remark}
        </p>
      ))}
    </>
  );
}

export function Body() {
  const layers = useView('layers');
  const hasAmplifier = useSettled(({ design }) => isAmplifier(design));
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
        {hasAmplifier && (
          <button
            className="outlined"
            aria-haspopup="dialog"
            onClick={() => openDialog('amplifier')}
          >
            Design both networks…
          </button>
        )}
      </div>
      {isMatchShown && (
        <Live>
          {(state) => (
            <ConjugateMatch
              device={deviceIn(state)}
              design={state.design}
              close={() => setMatchShown(false)}
            />
          )}
        </Live>
      )}
      <Live>{surroundings}</Live>
      <div className="amplifier-figures">
        <div role="group" aria-label="Gain">
          <Facts facts={(state) => gainFacts(deviceIn(state), state.design)} />
          <div className="row wrap">
            <LayerCheck layer="available-gain" label="Available" />
            <LayerCheck layer="operating-gain" label="Operating" />
          </div>
          {(layers['available-gain'] || layers['operating-gain']) && (
            <Levels name="Levels of the gain circles" viewKey="gainLevels" />
          )}
        </div>
        <div role="group" aria-label="Stability">
          <Facts facts={(state) => stabilityFacts(deviceIn(state))} />
          <LayerCheck layer="stability" label="Stability circles" />
        </div>
        <div role="group" aria-label="Noise">
          <Live>{noiseFigures}</Live>
          <LayerCheck layer="noise" label="Noise circles" />
          {layers.noise && <Levels name="Levels of the noise circles" viewKey="noiseLevels" />}
        </div>
      </div>
      <Live>{footnotes}</Live>
      <StabilityNotice />
    </div>
  );
}
