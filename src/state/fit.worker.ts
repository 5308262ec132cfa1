import { equivalentsFor } from '../library/fitting';
import { EMPTY_DESIGN, type MeasuredLoad } from '../network/circuit/design';
import { serve } from './background/serve';

export const methods = serve({
  fit: (
    { measured, z0 }: { measured: MeasuredLoad; z0: number },
    report: (share: number) => void,
  ) => equivalentsFor({ ...EMPTY_DESIGN, z0 }, measured, report),
});
