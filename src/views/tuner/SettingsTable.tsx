import type { Design } from '../../network/circuit/design';
import { designatorOf } from '../../network/circuit/designators';
import { placesOf } from '../../network/circuit/tree';
import { isWithin } from '../../network/data/data-file';
import { settingsJob } from '../../network/jobs/answer-jobs';
import { withSetting, type BandRow, type Tuned } from '../../network/tuner/bands';
import { relayIn } from '../../network/tuner/tuner';
import { setDesign, useStore } from '../../state/store';
import { decibels, fixed, shortQuantity } from '../../text/display';
import { figureText } from '../../text/goal-text';
import { partText } from '../../text/part-text';
import { measureText } from '../../text/power-text';
import { useInBands } from './asked';

/** In the order of the chain as it is, whichever side the relay takes. */
function settingText(design: Design, tuned: Tuned) {
  const set = withSetting(design, tuned);
  const [place, other] = relayIn(set) ?? [];
  const parts = placesOf(design.elements).flatMap((own) => {
    const element =
      tuned.values.some(({ id }) => id === own.element.id) &&
      set.elements.find(({ id }) => id === own.element.id);
    return element ? `${designatorOf(own)} ${partText(element, 3)}`.replaceAll(' ', '\u00a0') : [];
  });
  return (
    parts.join(', ') + (place === undefined ? '' : ` at the ${place < other! ? 'input' : 'load'}`)
  );
}

const take = ({ frequency, best }: BandRow) =>
  setDesign({ ...withSetting(useStore.getState().design, best!), frequency });

/** For each band, the setting of least loss for the design's load. */
export function SettingsTable() {
  const { design, bands, vswr, value: rows, isLate } = useInBands(settingsJob);
  if (!rows)
    return (
      <p className="muted" aria-busy>
        Finding the settings…
      </p>
    );
  const here = rows[bands.findIndex((band) => isWithin(band, design.frequency))];
  const hasPower = design.power !== null;
  return (
    <div className="stack" aria-busy={isLate}>
      <table className="part-table" aria-label="Settings">
        <thead>
          <tr>
            {['Set it for', 'Least loss with', 'VSWR', 'Loss', ...(hasPower ? ['Peak'] : [])].map(
              (heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, k) => {
            const { frequency, best } = row;
            const name = shortQuantity(frequency, 'Hz', 4);
            return (
              <tr key={k} className={row === here ? 'present' : undefined}>
                <th scope="row">
                  <button
                    className="outlined"
                    disabled={!best || isLate}
                    aria-label={`Set the tuner for ${name}`}
                    onClick={() => take(row)}
                  >
                    {name}
                  </button>
                </th>
                {best ? (
                  <>
                    <td>
                      {settingText(design, best)}
                      {best.vswr > vswr + 1e-3 && (
                        <small>
                          <strong>out of reach: this is the nearest</strong>
                        </small>
                      )}
                    </td>
                    <td>{figureText('vswr', best.vswr)}</td>
                    <td className="whole">{decibels(best.lossDb)}</td>
                    {hasPower && (
                      <td className="whole">{measureText('volts', best.volts, 'peak')}</td>
                    )}
                  </>
                ) : (
                  <td colSpan={4}>The load has no data here, or no positive resistance.</td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {here?.wasteful && (
        <p className="card-warning">
          A meter cannot tell: {settingText(design, here.wasteful)} shows a VSWR of{' '}
          {fixed(here.wasteful.vswr, 1)} too, but burns {fixed(100 * here.wasteful.burnt, 0)}% of
          the power in the tuner, against {fixed(100 * here.best!.burnt, 0)}%.
        </p>
      )}
    </div>
  );
}
