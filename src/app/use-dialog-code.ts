import { useEffect, useReducer } from 'react';
import { closeDialog, useDialogs, type DialogName } from '../state/dialogs';
import { codeAtHand, loadThen } from '../state/load-then';

/** Fetches what an open dialog needs. If that fails it is closed, or it would keep the alert from the user. */
export function useDialogCode<T>(name: DialogName | null, load?: () => Promise<T>) {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const code = load && codeAtHand(load);
  useEffect(() => {
    if (!name || !load || code) return;
    const asked = useDialogs.getState();
    let hasFailed = false;
    loadThen(
      load,
      () => (hasFailed ? useDialogs.setState(asked, true) : renderAgain()),
      () => {
        hasFailed = true;
        closeDialog();
      },
    );
  }, [name, load, code]);
  return name ? code : undefined;
}
