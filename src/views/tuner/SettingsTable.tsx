import { isWithin } from '../../network/data/data-file';
import { settingsJob } from '../../network/jobs/answer-jobs';
import { withSetting, type BandRow } from '../../network/tuner/bands';
import { setDesign, useStore } from '../../state/store';
import { decibels, shortQuantity } from '../../text/display';
import { figureText } from '../../text/goal-text';
import { measureText } from '../../text/power-text';
import { NO_SETTING, settingHeadings, settingText, wastefulText } from '../../text/setting-text';
import { useInBands } from './asked';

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
            {['Set it for', ...settingHeadings(design)].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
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
                  <td colSpan={4}>{NO_SETTING}</td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {here?.wasteful && <p className="card-warning">{wastefulText(design, here)}</p>}
    </div>
  );
}
