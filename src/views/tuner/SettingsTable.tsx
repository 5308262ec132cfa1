import { isWithin } from '../../network/data/data-file';
import { settingsQuery } from '../../network/queries/answer-queries';
import { withSetting, type BandRow } from '../../network/matching/tuner-bands';
import { setDesign, useStore } from '../../state/store';
import { shortQuantity } from '../../text/display';
import {
  faultsText,
  NO_SETTING,
  settingFigures,
  settingHeadings,
  settingText,
  statesLeftOutText,
  wastefulText,
} from '../../text/setting-text';
import { TableHead } from '../../ui/TableHead';
import { useInBands } from './asked';

const take = ({ frequency, best }: BandRow) =>
  setDesign({ ...withSetting(useStore.getState().design, best!), frequency });

/** For each band, the setting of least loss for the design's load. */
export function SettingsTable() {
  const { design, bands, vswr, value: rows, isLate } = useInBands(settingsQuery);
  if (!rows)
    return (
      <p className="muted" aria-busy>
        Finding the settings…
      </p>
    );
  const here = rows[bands.findIndex((band) => isWithin(band, design.frequency))];
  return (
    <div className="stack" aria-busy={isLate}>
      <table className="part-table" aria-label="Settings">
        <TableHead of={['Set it for', ...settingHeadings(design)]} />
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
                      {faultsText(row, vswr).map((text) => (
                        <small key={text}>
                          <strong>{text}</strong>
                        </small>
                      ))}
                    </td>
                    {settingFigures(design, best).map((text, column) => (
                      <td key={column} className="whole">
                        {text}
                      </td>
                    ))}
                  </>
                ) : (
                  <td colSpan={4}>{NO_SETTING}</td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {design.states.length > 0 && <p className="card-warning">{statesLeftOutText(design)}</p>}
      {here?.wasteful && <p className="card-warning">{wastefulText(design, here)}</p>}
    </div>
  );
}
