const numbersIn = (value) =>
  typeof value === 'number'
    ? [value]
    : Object.values(value ?? {}).flatMap((part) =>
        typeof part === 'string' ? [] : numbersIn(part),
      );

const isNumeric = (value) =>
  typeof value === 'number' || (Array.isArray(value) && value.length > 0 && value.every(isNumeric));

/**
 * Where `actual` differs from `expected`, which may be a subset of it. A number, vector or matrix is
 * compared against its largest entry, or against 1 if that is larger.
 */
export function differences(actual, expected, tolerance = 1e-9, path = 'result') {
  const report = [`${path}: ${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`];
  if (isNumeric(expected)) {
    if (!isNumeric(actual)) return report;
    const got = numbersIn(actual);
    const wanted = numbersIn(expected);
    const limit = tolerance * Math.max(1, ...wanted.map(Math.abs));
    const agrees =
      got.length === wanted.length && wanted.every((x, k) => Math.abs(got[k] - x) <= limit);
    return agrees ? [] : report;
  }
  if (expected === null || typeof expected !== 'object') return actual === expected ? [] : report;
  if (!actual || (Array.isArray(expected) && actual.length !== expected.length)) return report;
  return Object.keys(expected).flatMap((key) =>
    differences(actual[key], expected[key], tolerance, `${path}.${key}`),
  );
}

/** The same for a results file, where an elliptic map's fixed points come in any order. */
export function resultDifferences(actual, expected, tolerance) {
  const found = differences(actual, expected, tolerance);
  if (found.length === 0 || expected.class !== 'elliptic') return found;
  return differences(
    { ...actual, fixedPoints: actual.fixedPoints.toReversed() },
    expected,
    tolerance,
  );
}
