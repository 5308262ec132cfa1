import { createElement, useEffect, useReducer } from 'react';
import { closeDialog, openDialog, useDialog, useManual } from '../state/dialogs';
import { useColumnQuestion } from '../state/files/column-question';
import { codeAtHand, loadThen } from '../state/load-then';
import { lazyPart } from '../ui/lazy-part';

const loadTable = () => import('./dialog-code');

const HelpDialog = lazyPart(() => import('../views/help/HelpDialog'));
const ColumnsDialog = lazyPart(() => import('../views/columns/ColumnsDialog'));

export function Dialogs() {
  const name = useDialog();
  const { wanted } = useManual();
  const question = useColumnQuestion();
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const table = codeAtHand(loadTable)?.DIALOGS;
  const code = name && table && codeAtHand(table[name]);
  useEffect(() => {
    if (!name || code) return;
    // One that does not come is closed, or it would keep the page under it from the user.
    let hasFailed = false;
    loadThen<unknown>(
      table?.[name] ?? loadTable,
      () => (hasFailed ? openDialog(name) : renderAgain()),
      () => {
        hasFailed = true;
        closeDialog();
      },
    );
  }, [name, table, code]);
  return (
    <>
      {code && createElement(code.default)}
      {question && <ColumnsDialog key={question.name} question={question} />}
      {wanted !== undefined && <HelpDialog wanted={wanted} />}
    </>
  );
}
