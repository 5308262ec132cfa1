import type { Query } from '../../network/queries/query';
import { bandsOrFrequency } from '../../network/sweep/points';
import { ask } from '../../state/background/ask';
import { useSettled } from '../../state/derived';
import { useStore } from '../../state/store';

/** A query's answer for the bands and the VSWR limit. It stands still during a drag. */
export function useInBands<Result>(query: Query<Result>) {
  useStore(({ answers }) => answers);
  const design = useSettled((state) => state.design);
  const bands = bandsOrFrequency(design.bands, design.frequency);
  return {
    design,
    bands,
    vswr: design.vswrLimit,
    ...ask(query, design),
  };
}
