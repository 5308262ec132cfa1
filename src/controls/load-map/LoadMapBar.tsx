import { complex } from '../../math/complex';
import { roundToDigits, roundToStep } from '../../math/rounding';
import { ohmsOf } from '../../network/circuit/design';
import { isReason } from '../../network/reason';
import { reasonText } from '../../text/reasons';
import { PART_MAPS, WHOLE_MAPS, type MapName } from '../../link/view';
import { WITHIN_LIMITS } from '../../network/circuit/job';
import { isAmplifier } from '../../network/amplifier/active';
import { inOrder, placesOf } from '../../network/circuit/tree';
import { anyLoadOf, marginOf } from '../../network/load-map/any-load';
import { chainNames, nameAt } from '../../network/circuit/designators';
import type { WholeMap } from '../../network/load-map/load-map';
import { ownSource } from '../../network/circuit/source';
import { mapLevels, peakIn } from '../../scene/load-map';
import { isPartMap, mapSubject } from '../../scene/map-subject';
import { lookOf } from '../../scene/roles';
import { ask } from '../../state/background/ask';
import { analysisOf, useElements, useSettled } from '../../state/derived';
import { showLoadMap } from '../../state/load-map';
import { usePointed } from '../../state/pointer';
import { setDesign, setView, useDesign, useStore, useView, type State } from '../../state/store';
import { capitalised, plain, rectangular, shortQuantity, significant } from '../../text/display';
import { mapValueText, mapWords, valueIn } from '../../text/map-text';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { Select } from '../../ui/Select';
import { RealField } from '../Quantity';
import { CrossButton } from '../CrossButton';
import { WorstStressTable } from './WorstStressTable';
import './load-map.css';

const ABOUT_OPTIONS = [
  ['z0', 'of Z₀'],
  ['load', 'of the load'],
] as const;

const subjectOf = (state: State) => mapSubject(analysisOf(state), state.view, ask);

function Shade({ text, colour, opacity }: { text: string; colour: string; opacity: number }) {
  const backgroundColor = `color-mix(in srgb, ${cssColour(colour)} ${Math.round(100 * opacity)}%, transparent)`;
  return <span style={{ backgroundColor }}>{text}</span>;
}

/** Each level on the shade that lies just inside its circle, the darkest first. */
function scale(state: State) {
  const subject = subjectOf(state);
  if (typeof subject === 'string') return null;
  const levels = mapLevels(analysisOf(state), subject);
  const { words } = subject;
  if (isReason(levels)) return null;
  return levels.map(({ value, role: own }, k) => (
    <Shade
      key={k}
      text={words.level(value)}
      colour={lookOf({ role: own }).colour}
      opacity={
        1 - levels.slice(k).reduce((clear, { role }) => clear * (1 - lookOf({ role }).fill!), 1)
      }
    />
  ));
}

function Reading() {
  const { point } = usePointed();
  return (
    <Live as="p" className="map-reading">
      {(state) => {
        const analysis = analysisOf(state);
        const subject = subjectOf(state);
        if (typeof subject === 'string') return null;
        const value = subject.quantity.valueAt(analysis, point ?? analysis.load);
        return `${point ? 'A load here' : 'This load'}: ${valueIn(subject.words, value)}`;
      }}
    </Live>
  );
}

function peakLoad(state: State) {
  const subject = subjectOf(state);
  const peak = typeof subject !== 'string' && peakIn(analysisOf(state), subject);
  if (!peak) return null;
  const { re, im } = ohmsOf(peak.load, state.design.z0)!;
  const load = complex(roundToDigits(re, 5), roundToStep(im, Math.hypot(re, im) / 1e4));
  return {
    load,
    text: `Peak: ${valueIn(subject.words, peak.value)}, with a load of ${rectangular(load, 'Ω')}`,
  };
}

function PeakButton() {
  return (
    useStore((state) => peakLoad(state) !== null) && (
      <button
        className="outlined"
        onClick={() => setDesign({ load: peakLoad(useStore.getState())!.load })}
      >
        Make the peak the load
      </button>
    )
  );
}

function marginText(state: State) {
  const { vswrLimit } = state.design;
  const { map } = state.view;
  const margin = map === 'vswr' ? marginOf(analysisOf(state), vswrLimit) : null;
  if (margin === null) return peakLoad(state)?.text ?? 'Type one for the best and the worst case.';
  return margin === Infinity
    ? `Every passive load keeps under ${plain(vswrLimit)}:1.`
    : `Margin: within ${significant(margin, 3)}:1 of the load, all keep under ${plain(vswrLimit)}:1.`;
}

function cases(state: State) {
  const { within, about } = state.design;
  const { map } = state.view;
  const isActive = isAmplifier(state.design);
  if (within === null) return marginText(state);
  const found = anyLoadOf(analysisOf(state), within, about);
  if (isReason(found)) return reasonText(found);
  const range = (name: WholeMap) => {
    const [best, worst] = [found[name].best, found[name].worst].map(({ value }) =>
      mapValueText(name, value, isActive),
    );
    const ends =
      Number.isFinite(found[name].best.value) && name !== 'efficiency'
        ? [best, worst]
        : [worst, best];
    return `${mapWords(isActive)[name].name} ${[...new Set(ends)].join(' to ')}`;
  };
  return `At ${shortQuantity(state.design.frequency, 'Hz')}: ${range('vswr')}, ${range(map === 'efficiency' ? map : 'loss')}`;
}

export default function LoadMapBar() {
  const map = useView('map');
  const within = useDesign('within');
  const about = useDesign('about');
  const words = mapWords(useSettled(({ design }) => isAmplifier(design)));
  const against = useStore(({ design }) => (ownSource(design) ? ' to the source' : ''));
  const part = useView('mapPart');
  const elements = useElements();
  const names = chainNames(elements);
  const places = inOrder(placesOf(elements));
  const hasPower = useDesign('power') !== null;
  const hasTable = within !== null && names.length > 0 && (hasPower || isPartMap(map));
  const options: (readonly [MapName, string])[] = [
    ...WHOLE_MAPS.map(
      (name) => [name, capitalised(words[name].name) + (name === 'vswr' ? against : '')] as const,
    ),
    ...PART_MAPS.map((name) => [name, `A part’s ${name}`] as const),
  ];
  // Clearing the range must not take the map away with it.
  const setWithin = (next: number | null) => {
    showLoadMap(true);
    setDesign({ within: next });
  };
  return (
    <div className="pane load-map" role="group" aria-label="Load map">
      <div className="row">
        <Select
          label="Quantity of the load map"
          options={options}
          value={map}
          onChange={(chosen) => setView({ map: chosen, mapPart: part < places.length ? part : 0 })}
        />
        {isPartMap(map) && names.length > 0 && !hasTable && (
          <Select
            label="Part of the load map"
            options={places.map(
              (one) => [one.index, `${one.label} ${names[one.index] ?? nameAt(one)}`] as const,
            )}
            value={part}
            onChange={(chosen) => setView({ mapPart: chosen })}
          />
        )}
        <Live as="p" className="map-scale">
          {scale}
        </Live>
        <Reading />
        <CrossButton label="Close the load map" onClick={() => showLoadMap(false)} />
      </div>
      <div className="row">
        <RealField
          label="Any load within VSWR"
          name="Any load within VSWR"
          unit=""
          placeholder="none"
          domain={WITHIN_LIMITS}
          value={within ?? undefined}
          onChange={setWithin}
          onClear={() => setWithin(null)}
        />
        <Select
          label="Centre of those loads"
          options={ABOUT_OPTIONS}
          value={about}
          onChange={(chosen) => setDesign({ about: chosen })}
        />
        {!(hasTable && isPartMap(map)) && (
          <Live as="p" className={within === null ? 'map-cases muted' : 'map-cases'}>
            {cases}
          </Live>
        )}
        {within === null && <PeakButton />}
      </div>
      {hasTable && <WorstStressTable />}
    </div>
  );
}
