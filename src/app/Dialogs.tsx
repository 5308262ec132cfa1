import { createElement } from 'react';
import { useDialog, useDialogName, useManual } from '../state/dialogs';
import { lazyPart } from '../ui/lazy-part';
import { useDialogCode } from './use-dialog-code';

const loadTable = () => import('./dialog-code');

const HelpDialog = lazyPart(() => import('../views/help/HelpDialog'));
const ColumnsDialog = lazyPart(() => import('../views/columns/ColumnsDialog'));

export function Dialogs() {
  const name = useDialogName();
  const { wanted } = useManual();
  const question = useDialog('columns')?.question;
  const table = useDialogCode(name, loadTable)?.DIALOGS;
  const code = useDialogCode(name, table?.[name!]);
  return (
    <>
      {code && createElement(code.default)}
      {question && <ColumnsDialog key={question.name} question={question} />}
      {wanted !== undefined && <HelpDialog wanted={wanted} />}
    </>
  );
}
