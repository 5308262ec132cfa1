import type { Job } from '../../network/jobs/job';
import type { Span } from '../../network/data/data-file';
import { bandsOrFrequency } from '../../network/spec/points';
import { ask } from '../../state/background/ask';
import { useSettled } from '../../state/derived';
import { useStore } from '../../state/store';

/** A job's answer for the bands and the VSWR limit. It stands still during a drag. */
export function useInBands<Result>(job: Job<Result, { bands: readonly Span[]; vswr: number }>) {
  useStore(({ answers }) => answers);
  const design = useSettled((state) => state.design);
  const view = useSettled((state) => state.view);
  const bands = bandsOrFrequency(view.bands, design.frequency);
  return {
    design,
    bands,
    vswr: view.vswrLimit,
    ...ask(job, design, { bands, vswr: view.vswrLimit }),
  };
}
