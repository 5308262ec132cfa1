import { cross, min } from 'd3-array';
import { EMPTY_DESIGN, type Design, type Element } from '../network/circuit/design';
import { plainData } from '../link/data-record';
import { sealed } from '../link/packing';
import type * as Api from './api';
import { createElement, withValues } from '../network/circuit/element';
import { inTurn, plainNetwork } from '../network/circuit/fold';
import { portPair } from '../network/data/port-pair';
import { createSweeper, sweptOf } from '../network/sweep/sweeper';
import { whyNotMeasured } from '../text/coverage-text';
import { counted } from '../text/display';
import { refuse } from '../text/refusal';
import { checked, options } from './arguments';
import { documentOf, fileBehind, isMeasurement, measurementHandle } from './handles';
import * as v from 'valibot';
import { scatteringOver } from './sweeps';

type Network = Api.Measurement | Api.AnyDesign;

function chainOf(network: Network): readonly Element[] {
  if (!isMeasurement(network)) return inTurn(documentOf(network).design);
  if (network.ports !== 2)
    refuse(
      `${network.name} has ${counted(network.ports, 'port')}. It takes two-ports, and as the last a one-port.`,
    );
  return [createElement(0, 'file', EMPTY_DESIGN, { data: fileBehind(network) })];
}

function measuredThrough(
  name: string,
  all: readonly Network[],
  chain: (network: Network, place: number) => readonly Element[],
) {
  const last = all.at(-1) ?? refuse('It needs at least one network.');
  const isOnePort = isMeasurement(last) && last.ports === 1;
  const elements = all.slice(0, isOnePort ? -1 : undefined).flatMap(chain);
  const first = all.find(isMeasurement);
  const own = first
    ? { ...EMPTY_DESIGN, z0: portPair(fileBehind(first), 0, null).ohms }
    : documentOf(all[0] as Api.AnyDesign).design;
  const design: Design = {
    ...own,
    ...plainNetwork(elements),
    source: null,
    load: isOnePort ? { file: fileBehind(last), port: 0 } : 'open',
  };
  const unknown = whyNotMeasured(design, isOnePort ? ['vswr'] : ['mu']);
  const swept = sweptOf(design);
  const { frequencies } = swept;
  if (frequencies.length === 0) refuse('These networks share no frequency above 0 Hz.');
  const values = isOnePort ? swept.input : scatteringOver(swept, cross([0, 1], [0, 1]));
  if (!values.every(Number.isFinite)) refuse('At some frequency the result has no S-parameters.');
  const data = plainData({ name, ports: isOnePort ? 1 : 2, frequencies, values }, design.z0);
  return measurementHandle(sealed(data), unknown ? [unknown] : []);
}

export const cascade: typeof Api.cascade = (...networks) =>
  measuredThrough('cascade', networks.flat(), chainOf);

const LEAST_ROUND_TRIP = 1e-12;

/** The least |S₂₁·S₁₂| above 0 Hz. */
function leastRoundTrip(half: Api.Measurement) {
  const both = [half.s(2, 1), half.s(1, 2)];
  const at = (k: number) =>
    both.reduce((size, s) => size * Math.hypot(s[2 * k]!, s[2 * k + 1]!), 1);
  return min(half.frequencies, (frequency, k) => (frequency > 0 ? at(k) : 1))!;
}

export const deembed: typeof Api.deembed = (measured, fixture) => {
  const { input, output } = checked(
    options({ input: v.unknown(), output: v.unknown() }),
    fixture,
    'fixture',
  ) as typeof fixture;
  if (fileBehind(measured).ports === 1 && output) refuse('A one-port has no fixture at an output.');
  const asData = (half: Network) => {
    if (isMeasurement(half)) return half;
    const { design } = documentOf(half);
    const frequencies = measured.frequencies.filter((f) => f > 0);
    const values = scatteringOver(createSweeper()(design, frequencies), cross([0, 1], [0, 1]));
    const data = plainData({ name: 'fixture', ports: 2, frequencies, values }, design.z0);
    return measurementHandle(sealed(data));
  };
  const all = [input && asData(input), measured, output && asData(output)].filter(
    (one) => one !== undefined,
  );
  const middle = input ? 1 : 0;
  const halves = all.filter((one, place) => place !== middle && one.ports > 1);
  if (halves.reduce((share, half) => share * leastRoundTrip(half), 1) < LEAST_ROUND_TRIP)
    refuse('The fixture loses over 120 dB there and back, so rounding would hide what lies in it.');
  return measuredThrough(measured.name, all, (network, place) =>
    chainOf(network).map((element) =>
      place === middle ? element : withValues(element, { as: 'inverted' }),
    ),
  );
};
