import type { Ask } from './query';

export const askAtOnce: Ask = (query, design, input) => ({
  value: query.run(design, input!),
  isLate: false,
});
