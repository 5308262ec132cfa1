import fc from 'fast-check';
import { afterEach, beforeEach, expect, vi } from 'vitest';

fc.configureGlobal({ seed: 1956, numRuns: 200 });

let warnings;
beforeEach(() => {
  warnings = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
});
afterEach(() => {
  for (const spy of warnings) expect(spy).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});
