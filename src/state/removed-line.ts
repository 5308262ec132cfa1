import { isMeasured } from '../network/data/measured';
import type { LineValues } from '../network/kinds/lines';
import { setDesign, useStore } from './store';

/** Without a line, it puts the load back where it was measured. */
export function setRemovedLine(through?: LineValues) {
  const { load } = useStore.getState().design;
  if (isMeasured(load))
    setDesign({ load: { file: load.file, port: load.port, ...(through && { through }) } });
}
