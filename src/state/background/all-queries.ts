import {
  boardQuery,
  coverageQuery,
  feederQuery,
  roughCoverageQuery,
  settingsQuery,
} from '../../network/queries/answer-queries';
import { boundQuery } from '../../network/queries/bound-query';
import { aimedBandsQuery, bandsQuery, goalsQuery } from '../../network/queries/band-queries';
import {
  PIN_QUERIES,
  PREVIEW_QUERIES,
  PREVIEW_STATE_QUERIES,
  STATE_QUERIES,
} from '../../network/queries/pin-queries';
import { EXPORT_QUERIES } from '../../files/writers/export-queries';
import type { Query } from '../../network/queries/query';
import { fixedTracksQuery, LOCUS_QUERIES } from '../../network/queries/locus-queries';
import { holdQuery, proposedYieldQuery, yieldQuery } from '../../network/queries/matching-queries';
import {
  powerSeriesQuery,
  stressQuery,
  worstInBandsQuery,
  worstStressQuery,
} from '../../network/queries/power-queries';
import {
  bestPlaceQuery,
  classesQuery,
  SERIES_QUERIES,
  stabilityQuery,
} from '../../network/queries/sweep-queries';
import { envelopeQuery, spreadQuery } from '../../network/queries/tolerance-queries';
import { windingStressQuery } from '../../network/queries/winding-query';

/** Every query that a worker can be asked for by its name. */
export const QUERIES: readonly Query<unknown, never>[] = [
  ...SERIES_QUERIES.values(),
  ...Object.values(LOCUS_QUERIES),
  ...Object.values(EXPORT_QUERIES),
  ...[...PIN_QUERIES, PREVIEW_QUERIES, ...STATE_QUERIES, ...PREVIEW_STATE_QUERIES].flatMap(
    ({ locus, series, bands }) => [locus, bands, ...series.values()],
  ),
  aimedBandsQuery,
  bandsQuery,
  bestPlaceQuery,
  boardQuery,
  boundQuery,
  classesQuery,
  coverageQuery,
  envelopeQuery,
  feederQuery,
  fixedTracksQuery,
  goalsQuery,
  holdQuery,
  powerSeriesQuery,
  roughCoverageQuery,
  settingsQuery,
  spreadQuery,
  stabilityQuery,
  stressQuery,
  windingStressQuery,
  worstInBandsQuery,
  worstStressQuery,
  yieldQuery,
  proposedYieldQuery,
];
