import { useEffect, useRef, useState } from 'react';
import { Dialog } from '../../controls/Dialog';
import { whenCaughtUp } from '../../state/background/ask';
import { openDialog, useDialogName } from '../../state/dialogs';
import { useStore } from '../../state/store';
import { Check } from '../../ui/Check';
import { Tabs } from '../../ui/Tabs';
import { useDialogCode } from '../use-dialog-code';
import { SECTIONS, useLeftOut } from './choices';
import { gatherReport, type Report } from './report';
import { ReportPage, sectionsIn } from './ReportPage';
import { saveReport } from './save-report';
import './print';
import './report.css';

const loadWorked = () => import('./WorkedSolution');

const TABS = [
  ['report', 'Report'],
  ['worked', 'Worked solution'],
] as const;

/** It is made again when the design changes, or more of its marks arrive. */
function useReport() {
  const design = useStore((state) => state.design);
  const overlays = useStore((state) => state.overlays);
  const [report, setReport] = useState<Report>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(
      () =>
        void whenCaughtUp(() => isWanted && gatherReport()).then((made) => made && setReport(made)),
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [design, overlays]);
  return report;
}

function ReportTab() {
  const report = useReport();
  const leftOut = useLeftOut();
  const desk = useRef<HTMLDivElement>(null);
  if (!report) return <progress aria-label="Making the report" aria-busy />;
  return (
    <>
      <div className="row wrap report-choices">
        <div className="row wrap" role="group" aria-label="Sections">
          {sectionsIn(report).map((section) => (
            <Check
              key={section}
              label={SECTIONS[section]}
              isOn={!leftOut[section]}
              onChange={(isOn) => useLeftOut.setState({ [section]: !isOn })}
            />
          ))}
        </div>
        <span className="spacer" />
        <button className="outlined" onClick={() => openDialog('designs')}>
          Name and notes…
        </button>
        <button
          className="outlined"
          onClick={() => saveReport(desk.current!.firstElementChild!, report.title)}
        >
          Save as HTML
        </button>
        <button className="primary" title="The print dialog can save a PDF" onClick={() => print()}>
          Print…
        </button>
      </div>
      <div ref={desk} className="desk" tabIndex={0} role="group" aria-label="Preview">
        <ReportPage report={report} />
      </div>
    </>
  );
}

/** What is handed in. */
export default function ReportDialog() {
  const tab = useDialogName() === 'worked' ? 'worked' : 'report';
  const worked = useDialogCode(tab === 'worked' ? tab : null, loadWorked);
  return (
    <Dialog
      title="Report"
      className="report"
      manual={tab === 'report' ? 'report' : 'report#the-worked-solution'}
    >
      <Tabs className="report-tabs" label="Pages" tabs={TABS} value={tab} onChange={openDialog}>
        {tab === 'report' ? <ReportTab /> : worked && <worked.default />}
      </Tabs>
    </Dialog>
  );
}
