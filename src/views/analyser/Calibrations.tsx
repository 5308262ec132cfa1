import { useEffect } from 'react';
import { covers } from '../../analyser/calibration';
import { writeCalibration } from '../../analyser/calibration-file';
import type { Device } from '../../analyser/device';
import { spanOf } from '../../network/data/data-file';
import {
  calibrationLabel,
  forgetCalibration,
  openCalibration,
  recallCalibrations,
  redefineCalibration,
  useCalibrations,
} from '../../state/analyser/calibrations';
import { applyCalibration } from '../../state/analyser/session';
import { beginDraft, useDraft } from '../../state/analyser/standards';
import { useAnalyser } from '../../state/analyser/status';
import { setDesign } from '../../state/store';
import { quoted } from '../../text/refusal';
import { download } from '../../ui/download';
import { Menu } from '../../ui/Menu';
import { pickFiles } from '../../ui/pick-files';
import { Select } from '../../ui/Select';
import { Ellipsis } from '../../ui/icons';
import { Calibrate } from './Calibrate';
import { StandardFields } from './StandardFields';

/** Which of the kept calibrations is in use, and the ways to another. */
export function Calibrations({ device }: { device?: Device }) {
  const all = useCalibrations();
  const chosen = useAnalyser(({ calibration }) => calibration);
  const draft = useDraft();
  const plan = useAnalyser((status) => status.plan);
  useEffect(() => void recallCalibrations(), []);
  if (device && draft?.device === device.name) return <Calibrate device={device} draft={draft} />;
  const measured = Object.keys(draft?.readings ?? {});

  const suited =
    chosen || !plan || !device || device.isCorrecting()
      ? undefined
      : all.findLast(
          (one) =>
            one.device === device.name &&
            !one.isOverDevice &&
            covers(one, { frequencies: [plan.start, plan.stop] }),
        );
  const entries = () => [
    {
      label: 'Open a calibration file…',
      run: () => pickFiles(([file]) => void (file && openCalibration(file)), false),
    },
    ...(chosen
      ? [
          {
            label: 'Save it to a file',
            run: () =>
              download(
                'smith-sphere-calibration.json',
                writeCalibration(chosen),
                'application/json',
              ),
          },
          {
            label: 'Sweep its range',
            run: () =>
              setDesign({
                sweep: {
                  ...spanOf(chosen.frequencies),
                  points: chosen.frequencies.length,
                  isLog: false,
                },
              }),
          },
          { label: 'Remove it', run: () => void forgetCalibration(chosen) },
        ]
      : []),
  ];
  return (
    <>
      <div className="row">
        <Select
          label="Our calibration"
          options={[
            [-1, 'No calibration of ours'],
            ...all.map((one, k) => [k, calibrationLabel(one)] as const),
          ]}
          value={chosen ? all.indexOf(chosen) : -1}
          onChange={(k) => applyCalibration(all[k] ?? null)}
        />
        <Menu label="Actions for calibrations" icon={<Ellipsis />} entries={entries} />
      </div>
      {chosen && (
        <StandardFields
          definitions={chosen.definitions}
          onChange={(own) => redefineCalibration(chosen, own)}
        />
      )}
      {measured.length > 0 && (
        <p className="card-note">
          The {draft!.device}’s standards so far ({measured.join(', ')}) are kept. Connect it to go
          on.
        </p>
      )}
      {suited && (
        <button className="outlined" onClick={() => applyCalibration(suited)}>
          Use the one that is kept for this range
        </button>
      )}
      {device && chosen && chosen.device !== device.name && (
        <p className="card-warning" role="status">
          It was made with another model, {quoted(chosen.device)}.
        </p>
      )}
      {device && (
        <button className="outlined" onClick={() => beginDraft(device)}>
          Calibrate…
        </button>
      )}
    </>
  );
}
