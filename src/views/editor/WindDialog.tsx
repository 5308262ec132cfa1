import { sort } from 'd3-array';
import { useMemo, useState } from 'react';
import { TWO_PI } from '../../math/complex';
import { readCores } from '../../text/drawer-text';
import { useDialog } from '../../state/dialogs';
import { recallDrawer, rememberedDrawer, typeDrawer } from '../../state/kits/drawer';
import { Field } from '../../ui/Field';
import { Dialog } from '../../controls/Dialog';
import { RealField } from '../../controls/Quantity';
import { TableHead } from '../../ui/TableHead';
import { valuesOf, withValues } from '../../network/circuit/element';
import { POSITIVE } from '../../network/kinds/parameter';
import { windingStressQuery } from '../../network/queries/winding-query';
import { heatUnder } from '../../network/parts/core-heat';
import { GAUGES, wireOfGauge } from '../../network/windings/gauges';
import { ownOhms } from '../../network/parts/resonance';
import { LEAST_Q, USUAL_LEAD, windingsFor, type Choice } from '../../network/parts/winder';
import { ask } from '../../state/background/ask';
import { useStore } from '../../state/store';
import { wind } from '../../state/winding';
import { counted, fixed, plain, shortQuantity } from '../../text/display';
import {
  celsiusText,
  CORE_CREDIT,
  CORES_VARY,
  cutLength,
  gaugeText,
  millimetres,
} from '../../text/winding-text';
import { Select } from '../../ui/Select';
import '../../controls/part-table.css';

const WIRES = [
  [0, 'The thickest that fits'] as const,
  ...GAUGES.map((gauge) => [gauge, gaugeText(wireOfGauge(gauge))] as const),
];

const coreText = ({ winding: { core } }: Choice) => (core === 'air' ? 'Air' : core);

/** The cores and turns that give an inductor's value. */
export default function WindDialog() {
  const { element } = useDialog('wind')!;
  const design = useStore((state) => state.design);
  const { frequency, cores, bands, duty, power } = design;
  const [gauge, setGauge] = useState(0);
  // What it acts as here, which near its resonance is more than it is sold as.
  const [wanted, setWanted] = useState(() => {
    const henriesOf = (own: typeof element) => ownOhms(own, frequency).im / (TWO_PI * frequency);
    const seen = henriesOf(element);
    return seen > 0 ? seen : henriesOf(withValues(element, { cp: undefined, data: undefined }));
  });
  const [lead, setLead] = useState(USUAL_LEAD);
  const choices = useMemo(
    () => windingsFor(wanted, frequency, { gauge, cores, lead }),
    [wanted, frequency, gauge, cores, lead],
  );
  useStore(({ answers }) => answers);
  const stresses =
    power === null ? null : ask(windingStressQuery, design, { id: element.id, choices, bands });
  const rows = sort(
    choices.map((choice, k) => ({
      choice,
      heat: heatUnder(choice.winding, stresses?.value?.[k], power ?? 0, duty),
    })),
    ({ heat }) => Number(heat?.isTooHot ?? 0),
  );
  const { q: assumed } = valuesOf(element);
  return (
    <Dialog manual="parts#wind-a-coil" title={`Wind it, for ${shortQuantity(frequency, 'Hz')}`}>
      <div className="row wrap">
        <RealField
          label="L"
          name="Inductance to wind"
          unit="H"
          domain={POSITIVE}
          value={wanted}
          onChange={setWanted}
        />
        <div className="field">
          <span className="field-label">Wire</span>
          <Select label="Wire" options={WIRES} value={gauge} onChange={setGauge} />
        </div>
        <RealField
          label="Leads"
          name="Length of each lead of a coil in air"
          unit="m"
          domain={{ min: 0, max: 1 }}
          value={lead}
          onChange={setLead}
        />
      </div>
      <Field
        wide
        label="Cores at hand"
        name="Cores at hand"
        placeholder="any, or T50-2, T37-6"
        text={cores.join(', ')}
        reading={(typed) => counted(readCores(typed).length, 'core')}
        onCommit={(typed) => typeDrawer('cores', typed)}
      />
      {cores.length === 0 && rememberedDrawer('cores') && (
        <button className="link" onClick={() => recallDrawer('cores')}>
          Use the cores that I last listed
        </button>
      )}
      {choices.length === 0 ? (
        <p className="card-warning" role="status">
          No winding with this wire and these leads comes near {shortQuantity(wanted, 'H', 3)} with
          a Q of {LEAST_Q} or more at this frequency, on these cores or in air.
        </p>
      ) : stresses && !stresses.value ? (
        <p className="muted" aria-busy>
          Working out each one’s heat…
        </p>
      ) : (
        <table className="part-table" aria-label="Windings">
          <TableHead of={['Core', 'Turns', 'L', 'Q', 'Wire']} hasButtons />
          <tbody>
            {rows.map(({ choice, heat }, row) => {
              const { winding, henries, q } = choice;
              const { turns, dia, len, wire } = winding;
              const off = 100 * (henries / wanted - 1);
              const name = `${counted(turns, 'turn')} ${dia ? `in air, ${millimetres(dia)} across` : `on ${winding.core}`}`;
              return (
                <tr key={row}>
                  <th scope="row">
                    {coreText(choice)}
                    <small>
                      {heat?.isTooHot ? (
                        <strong>too hot: {celsiusText(heat.celsius)}</strong>
                      ) : (
                        heat && celsiusText(heat.celsius)
                      )}
                    </small>
                    {dia && (
                      <small>
                        on ⌀ {plain(1e3 * (dia - wire!), 2)} mm, {millimetres(len!)} long
                      </small>
                    )}
                  </th>
                  <td>{turns}</td>
                  <td>
                    {shortQuantity(henries, 'H', 3)}
                    <small>
                      {Math.abs(off) >= 0.5 && `${off > 0 ? '+' : ''}${fixed(off, 0)}%, `}±
                      {winding.tol}%
                    </small>
                  </td>
                  <td>{plain(q, q < 100 ? 2 : 3)}</td>
                  <td>
                    {gaugeText(wire!)}
                    <small>{cutLength(winding)}</small>
                  </td>
                  <td>
                    <button
                      className="outlined"
                      aria-label={`Use ${name}`}
                      onClick={() => wind(element, winding, `The coil is now ${name}.`)}
                    >
                      Use
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      <p className="muted">
        {power !== null && bands.length > 0 && 'The heat is that at the worst point of the bands. '}
        The Q is for small signals and leaves out nearby metal, so expect less
        {typeof assumed === 'number' && `: the design has so far assumed ${plain(assumed)}`}.{' '}
        {CORES_VARY} {CORE_CREDIT}
      </p>
    </Dialog>
  );
}
