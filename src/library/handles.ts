import { range } from 'd3-array';
import type { Complex } from '../math/complex';
import { rememberEach } from '../math/remember';
import type { Design, Element, End, Load, Subcircuit, Value } from '../network/circuit/design';
import { givenName, kindOf, valuesOf } from '../network/circuit/element';
import { isCircuit } from '../network/circuit/tree';
import { entryOf, referenceOf, type DataFile } from '../network/data/data-file';
import { isMeasured } from '../network/circuit/measured';
import type { Kit } from '../network/parts/kit';
import { fillLoad } from '../network/sweep/load';
import { refuse } from '../text/refusal';
import { plainData } from '../link/data-record';
import { FLAGS } from '../link/element';
import type { Snapshot } from '../link/link';
import { sealed } from '../link/packing';
import { portOf, withHidden } from './arguments';
import { portableLink, soundLink } from './opening';
import type * as Api from './api';

// Callers get handles, which show the core's objects as plain data. So the core stays free to change.

/** A design, with the kits that its stock names. */
export interface Document extends Snapshot {
  readonly kits?: readonly Kit[];
}

const documents = new WeakMap<object, Document>();
const files = new WeakMap<object, DataFile>();
const kitHandles = new WeakMap<Kit, Api.Kit>();
const kitsBehind = new WeakMap<object, Kit>();

export const isMeasurement = (given: unknown): given is Api.Measurement =>
  files.has(given as object);

/** A copy, as from JSON or another thread, has its link. */
export const documentOf = (design: Api.AnyDesign): Document =>
  documents.get(design) ??
  (typeof design?.link === 'string'
    ? soundLink(design.link)
    : refuse('That is no design. Get one from readLink or buildDesign.'));

export const fileBehind = (measurement: unknown) =>
  files.get(measurement as object) ??
  refuse('That is no measurement. Get one from readMeasurement.');

export const kitBehind = (kit: unknown) =>
  kitsBehind.get(kit as object) ?? refuse('That is no kit. Get one from readKit.');

export function holdKit(handle: Api.Kit, kit: Kit) {
  kitHandles.set(kit, handle);
  kitsBehind.set(handle, kit);
  return handle;
}

const pairOf = ({ re, im }: Complex): Api.Complex => [re, im];

export function measurementHandle(file: DataFile, notes: readonly string[] = []): Api.Measurement {
  const { name, ports, frequencies } = file;
  const references = range(ports).map((port) => pairOf(referenceOf(file, 0, port)));
  const measurement = withHidden(
    { name, ports, frequencies: frequencies.slice(), notes, references },
    {
      s(to: number, from: number) {
        const row = portOf(to, ports);
        const column = portOf(from, ports);
        const numbers = new Float64Array(2 * frequencies.length);
        frequencies.forEach((_, point) =>
          numbers.set(pairOf(entryOf(file, point, row, column)), 2 * point),
        );
        return numbers;
      },
    },
  );
  files.set(measurement, file);
  return measurement;
}

function endData(end: End): Api.OnePort {
  if (!isMeasured(end)) return typeof end === 'string' ? end : pairOf(end);
  const { file, port, through } = end;
  if (port === 0 && !through) return measurementHandle(file);
  const { name, frequencies } = file;
  const values = new Float64Array(2 * frequencies.length);
  fillLoad(values, end, frequencies, 50);
  return measurementHandle(sealed(plainData({ name, ports: 1, frequencies, values })));
}

/** A circuit that is used twice is one object. */
const circuitData = rememberEach((circuit: Subcircuit): Api.Circuit =>
  Object.freeze({
    elements: chainData(circuit.elements),
    end: endData(circuit.end),
    ...(givenName(circuit) && { name: circuit.name }),
  }),
);

function valueData(value: Value) {
  if (typeof value !== 'object') return value;
  return 'elements' in value
    ? circuitData(value)
    : 're' in value
      ? pairOf(value)
      : measurementHandle(value);
}

/** A default that does not depend on the design is left out, as in a link. */
const chainData = (elements: readonly Element[]) =>
  elements.map((element) => {
    const { parameters } = kindOf(element);
    const keys = Object.entries(valuesOf(element)).filter(
      ([key, value]) => value !== undefined && value !== parameters[key]!.fallback,
    );
    const flags = [...FLAGS].filter(([, field]) => element[field]).map(([key]) => [key, 1]);
    return {
      kind: element.kind,
      ...Object.fromEntries([...keys.map(([key, value]) => [key, valueData(value!)]), ...flags]),
    } as Api.TypedElement;
  });

const loadData = (load: Load) => (isCircuit(load) ? circuitData(load) : endData(load));

function stockData(design: Design, kits: readonly Kit[]): Required<Api.Stock> {
  const supplies = (ids: readonly string[], drawer: readonly number[]) =>
    ids.flatMap<string | Api.Kit | number>((id) =>
      id === 'drawer' ? drawer : (kitHandles.get(kits.find((kit) => kit.id === id)!) ?? id),
    );
  const { coilQ, capacitorQ } = design;
  return {
    coils: supplies(design.coils, design.coilDrawer),
    capacitors: supplies(design.capacitors, design.capacitorDrawer),
    coilQ,
    capacitorQ,
  };
}

export function designHandle(document: Document): Api.Design {
  const { design, kits = [] } = document;
  const handle = withHidden(
    {
      get link() {
        return portableLink(document);
      },
    },
    {
      frequency: design.frequency,
      z0: design.z0,
      pads: [...design.pads],
      bands: design.bands.map(({ start, stop }): Api.Band => [start, stop]),
      goals: design.goals.map(
        ({ quantity, sense, limit, start, stop }) =>
          ({ quantity, [sense]: limit, band: [start, stop] }) as unknown as Api.Goal,
      ),
      stock: stockData(design, kits),
      get load() {
        return loadData(design.load);
      },
      get source() {
        return design.source ? endData(design.source) : design.z0;
      },
      get elements() {
        return chainData(design.elements);
      },
      get states() {
        return design.states.map(({ name, load }) => ({ name, load: loadData(load) }));
      },
    },
  );
  documents.set(handle, document);
  return handle;
}
