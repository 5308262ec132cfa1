import { lazy, type ComponentType } from 'react';
import { useDialog, type DialogName } from '../state/dialogs';

const DIALOGS: Record<DialogName, ComponentType> = {
  'three-measurements': lazy(() => import('../views/fixture/FixtureDialog')),
};

export function Dialogs() {
  const name = useDialog();
  const Open = name && DIALOGS[name];
  return Open && <Open />;
}
