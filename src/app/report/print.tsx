import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { withoutDelay } from '../../state/background/ask';
import { gatherReport } from './report';
import { ReportPage } from './ReportPage';
import './print.css';

let other: ReactNode;

/** While it is on show, this page is printed in the report's place. It returns the way to undo that. */
export function printInstead(page: ReactNode) {
  other = page;
  return () => void (other = undefined);
}

let removeSheet: (() => void) | undefined;

function setPrinting(isPrinting: boolean) {
  if (isPrinting === Boolean(removeSheet)) return;
  if (removeSheet) return removeSheet();
  const page = other ?? <ReportPage report={withoutDelay(gatherReport)} />;
  const sheet = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'print-sheet' }),
  );
  const root = createRoot(sheet);
  flushSync(() => root.render(page));
  removeSheet = () => {
    root.unmount();
    sheet.remove();
    removeSheet = undefined;
  };
}

// The screen's panes have sizes in pixels and a WebGL canvas, so paper gets a sheet of its own.
window.addEventListener('beforeprint', () => setPrinting(true));
window.addEventListener('afterprint', () => setPrinting(false));
matchMedia('print').addEventListener('change', ({ matches }) => setPrinting(matches));
