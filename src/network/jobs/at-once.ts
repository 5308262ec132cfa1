import type { Ask } from './job';

export const askAtOnce: Ask = (job, design, input) => ({
  value: job.run(design, input!),
  isLate: false,
});
