import { VswrLimitField } from '../../controls/VswrLimitField';
import { TUNERS } from '../../network/tuner/ready-made';
import { tunerOf } from '../../network/tuner/tuner';
import { addTuner } from '../../state/answers';
import { setView, useDesign, useStore, useView } from '../../state/store';
import { changeElement } from '../../state/elements';
import { plain, shortQuantity } from '../../text/display';
import { WHY_NO_TUNER } from '../../text/tuner-text';
import { feederAdvice } from '../../text/setting-text';
import { Live } from '../../ui/live/Live';
import { Select } from '../../ui/Select';
import { feederQuery } from '../../network/queries/answer-queries';
import { feederOf, withLength } from '../../network/matching/tuner-bands';
import { SettingsTable } from './SettingsTable';
import { useInBands } from './asked';
import '../../controls/part-table.css';

export { ManualButton as Tools } from '../../controls/ManualButton';

const SHADES = [
  ['loss', 'The least loss'],
  ['volts', 'The highest peak volts'],
] as const;

function FeederLengths() {
  const { design, value, isLate } = useInBands(feederQuery);
  const feeder = feederOf(design);
  if (!feeder || !value) return null;
  const { text, best } = feederAdvice(design, value);
  return (
    <p aria-busy={isLate}>
      {text}{' '}
      {best && (
        <button
          className="outlined"
          disabled={isLate}
          onClick={() => changeElement(feeder.id, (own) => withLength(own, best.metres))}
        >
          Make it {best.name}
        </button>
      )}
    </p>
  );
}

/** What the tuner can match, and how it is set for this load. */
export function Body() {
  const fault = useStore(({ design }) => {
    const tuner = tunerOf(design);
    return typeof tuner === 'string' ? tuner : null;
  });
  const hasSteps = useStore(({ design }) => design.elements.some(({ values }) => 'step' in values));
  const hasPower = useDesign('power') !== null;
  const shade = useView('shade');
  // The worker takes its jobs in turn, and the picture should be the first.
  const hasPicture = useStore(({ overlays }) => 'answers' in overlays);
  if (fault)
    return (
      <div className="stack answer">
        <p>{WHY_NO_TUNER[fault]}</p>
        <div className="row wrap">
          {fault === 'none' &&
            Object.keys(TUNERS).map((name) => (
              <button key={name} className="outlined" onClick={() => addTuner(name)}>
                {name}
              </button>
            ))}
        </div>
      </div>
    );
  return (
    <div className="stack answer">
      <Live as="p">
        {({ design }) =>
          `At ${shortQuantity(design.frequency, 'Hz')}, this tuner brings every load in the green area to a VSWR of ${plain(design.vswrLimit)} or less. Darker is better.${hasSteps ? ' Its steps leave gaps in the shade.' : ''}`
        }
      </Live>
      {hasPicture && <SettingsTable />}
      {hasPicture && <FeederLengths />}
      <div className="row wrap">
        <div className="field">
          <span className="field-label">Shade by</span>
          <Select
            label="Shade of the coverage"
            options={SHADES}
            value={shade}
            onChange={(chosen) => setView({ shade: chosen })}
          />
        </div>
        <VswrLimitField />
      </div>
      {!hasPower && <p className="muted">Give the source a power, and the volts are shown too.</p>}
    </div>
  );
}
