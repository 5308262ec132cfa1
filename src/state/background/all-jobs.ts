import {
  boardJob,
  coverageJob,
  feederJob,
  roughCoverageJob,
  settingsJob,
} from '../../network/jobs/answer-jobs';
import { boundJob } from '../../network/jobs/bound-job';
import { aimedBandsJob, bandsJob, goalsJob } from '../../network/jobs/band-jobs';
import {
  PIN_JOBS,
  PREVIEW_JOBS,
  PREVIEW_STATE_JOBS,
  STATE_JOBS,
} from '../../network/jobs/pin-jobs';
import { EXPORT_JOBS } from '../../files/writers/export-jobs';
import type { Job } from '../../network/jobs/job';
import { fixedTracksJob, LOCUS_JOBS } from '../../network/jobs/locus-jobs';
import { yieldJob } from '../../network/jobs/matching-jobs';
import {
  powerSeriesJob,
  stressJob,
  worstInBandsJob,
  worstStressJob,
} from '../../network/jobs/power-jobs';
import {
  bestFrequencyJob,
  classesJob,
  SERIES_JOBS,
  stabilityJob,
} from '../../network/jobs/sweep-jobs';
import { envelopeJob, spreadJob } from '../../network/jobs/tolerance-jobs';
import { windingStressJob } from '../../network/jobs/winding-job';

/** Every job that a worker can be asked for by its name. */
export const JOBS: readonly Job<unknown, never>[] = [
  ...SERIES_JOBS.values(),
  ...Object.values(LOCUS_JOBS),
  ...Object.values(EXPORT_JOBS),
  ...[...PIN_JOBS, PREVIEW_JOBS, ...STATE_JOBS, ...PREVIEW_STATE_JOBS].flatMap(
    ({ locus, series, bands }) => [locus, bands, ...series.values()],
  ),
  aimedBandsJob,
  bandsJob,
  bestFrequencyJob,
  boardJob,
  boundJob,
  classesJob,
  coverageJob,
  envelopeJob,
  feederJob,
  fixedTracksJob,
  goalsJob,
  powerSeriesJob,
  roughCoverageJob,
  settingsJob,
  spreadJob,
  stabilityJob,
  stressJob,
  windingStressJob,
  worstInBandsJob,
  worstStressJob,
  yieldJob,
];
