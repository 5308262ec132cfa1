import { maxIndex, nice } from 'd3-array';
import { useMemo, useState } from 'react';
import { VelocityField } from '../../controls/lines/VelocityField';
import { clamp, roundToDigits } from '../../math/rounding';
import { isMeasured } from '../../network/circuit/measured';
import type { Element, MeasuredLoad } from '../../network/circuit/design';
import { createElement } from '../../network/circuit/element';
import { CABLES, listedAs } from '../../network/lines/cables';
import {
  metresOfEcho,
  ohmsOfStep,
  sampleAt,
  strongestTime,
  timeDomainOf,
  type TimeDomain,
} from '../../network/measurement/time-domain';
import { liveData } from '../../state/analyser/status';
import { useSettled } from '../../state/derived';
import { removeLine } from '../../state/removed-line';
import { setView, useDesign, useStore, useView } from '../../state/store';
import { fixed, plain, quantity, shortQuantity } from '../../text/display';
import { distanceText } from '../../text/line-text';
import { Check } from '../../ui/Check';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { useSize } from '../../ui/use-size';
import { TimePlot, type Trace } from './TimePlot';
import './time.css';

export const Tools = () => null;

const WINDOW_OPTIONS = [
  ['none', 'No window'],
  ['normal', 'Normal window'],
  ['strong', 'Strong window'],
] as const;
const UNIT_OPTIONS = [
  ['m', 'm'],
  ['ft', 'ft'],
] as const;
const ANY_CABLE = 'any';
const CABLE_OPTIONS = [
  ['', 'Any cable'] as const,
  ...CABLES.map(({ cable: { name } }) => [name, name] as const),
];

function tracesOf({ impulse, stepped, isLowPass }: TimeDomain, z0: number): Trace[] {
  const ofReflection = {
    axis: (low: number, high: number) =>
      nice(Math.min(isLowPass ? -0.02 : 0, low), Math.max(0.02, high), 4),
    text: (value: number) => fixed(value, 3),
    tick: (value: number) => plain(value),
  };
  if (!stepped) return [{ ...ofReflection, title: 'Impulse, size only', values: impulse }];
  return [
    { ...ofReflection, title: 'Impulse', values: impulse },
    { ...ofReflection, title: 'Step', values: stepped },
    {
      title: 'Impedance',
      values: stepped.map((rho) => ohmsOfStep(rho, z0)),
      axis: (low, high) => nice(Math.min(low, 0.9 * z0), clamp(high, 1.1 * z0, 4 * z0), 4),
      text: (ohms) => quantity(ohms, 'Ω', 3),
      tick: (ohms) => shortQuantity(ohms, 'Ω'),
    },
  ];
}

/** Half as far again as the last reflection that stands out. */
function usualEnd({ impulse, first, step, width, period }: TimeDomain) {
  const most = Math.abs(impulse[maxIndex(impulse, (value) => Math.abs(value))] ?? 0);
  // The picture repeats, so its very end is the foot of a peak at 0.
  const last = impulse
    .subarray(0, Math.floor(0.9 * impulse.length))
    .findLastIndex((value) => Math.abs(value) > Math.max(0.02, 0.2 * most));
  return Math.min(first + period, Math.max(15 * width, 1.5 * (first + last * step)));
}

function Echoes({ found, load }: { found: TimeDomain; load: MeasuredLoad }) {
  const [figure, size] = useSize<HTMLDivElement>();
  const z0 = useDesign('z0');
  const vf = useView('timeVf');
  const timeWindow = useView('timeWindow');
  const cableName =
    useView('timeCable') ?? (load.through?.medium === 'cable' ? (load.through.name ?? '') : '');
  const unit = useView('timeUnit') ?? (load.through?.unit === 'ft' ? 'ft' : 'm');
  const [chosen, setCursor] = useState<number | null>(null);
  const [isWhole, setWhole] = useState(false);
  const traces = tracesOf(found, z0);
  const cursor = chosen ?? strongestTime(found);
  // At the cursor itself the step is only half-way.
  const behind = found.stepped?.[sampleAt(found, cursor + 1.5 * found.width)];
  const listed = listedAs(cableName)?.cable;
  const cable = listed?.vf === vf ? listed : undefined;
  const shown = (seconds: number, digits = 3) =>
    distanceText(metresOfEcho(seconds, vf), unit, digits);

  const remove = () => {
    const len = roundToDigits(Math.max(0, metresOfEcho(cursor, vf)), 5);
    const line = { medium: 'cable', z0, vf, ...cable, len, unit };
    removeLine(
      (createElement(0, 'line', useStore.getState().design, line) as Element<'line'>).values,
      [
        cable
          ? 'The time domain still shows the measurement as it was made.'
          : `The cable is taken as lossless and of ${shortQuantity(z0, 'Ω')}. If it is not, choose its type.`,
      ],
    );
  };

  return (
    <div className="time-domain">
      <div className="row wrap">
        <Select
          label="Cable"
          options={CABLE_OPTIONS}
          value={cable?.name ?? ''}
          onChange={(name) =>
            setView({ timeCable: name || ANY_CABLE, timeVf: listedAs(name)?.cable.vf ?? vf })
          }
        />
        <VelocityField value={vf} onChange={(timeVf) => setView({ timeVf })} />
        <Select
          label="Window"
          options={WINDOW_OPTIONS}
          value={timeWindow}
          onChange={(own) => setView({ timeWindow: own })}
        />
        <Segmented<'m' | 'ft'>
          label="Unit of distance"
          options={UNIT_OPTIONS}
          value={unit}
          onChange={(timeUnit) => setView({ timeUnit })}
        />
        <Check label="Whole range" isOn={isWhole} onChange={setWhole} />
      </div>
      <div ref={figure} className="figure">
        {size && (
          <TimePlot
            {...{ size, found, traces, cursor, vf, unit }}
            until={isWhole ? found.first + found.period : usualEnd(found)}
            onCursor={setCursor}
          />
        )}
      </div>
      <div className="row wrap">
        <p className="spacer" data-mark="echo">
          {chosen === null ? 'Strongest' : 'Cursor'} at{' '}
          <strong>{shown(Math.max(0, cursor), 4)}</strong>, {quantity(Math.max(0, cursor), 's')}{' '}
          there and back
          {behind !== undefined && `, with ${quantity(ohmsOfStep(behind, z0), 'Ω', 3)} behind it`}
        </p>
        <button className="outlined" onClick={remove}>
          Remove that much line
        </button>
      </div>
      <p className="muted">
        Range {shown(found.period, 4)}, resolution {shown(found.width, 2)}. What lies further folds
        back into it.
        {!found.isLowPass && ' For the sign, the step and the impedance, sweep from near 0 Hz.'}
      </p>
    </div>
  );
}

function Measured({ load }: { load: MeasuredLoad }) {
  const z0 = useDesign('z0');
  const timeWindow = useView('timeWindow');
  const { file, port } = load;
  const found = useMemo(
    () => timeDomainOf({ file, port }, z0, timeWindow),
    [file, port, z0, timeWindow],
  );
  return found ? (
    // A cursor belongs to one measurement. A live load is the same one at every sweep.
    <Echoes
      key={file === liveData.file ? 'live' : `${file.id} ${port}`}
      found={found}
      load={load}
    />
  ) : (
    <p className="muted">The time domain takes at least 8 points.</p>
  );
}

/** Where along a cable a measurement's reflections come from. */
export function Body() {
  const load = useSettled(({ design }) => design.load);
  return isMeasured(load) ? (
    <Measured load={load} />
  ) : (
    <p className="muted">
      The time domain is of a measured load. Open a file, or connect an analyser.
    </p>
  );
}
