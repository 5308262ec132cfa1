/** What is on the ports, behind an error box. Change `gamma` and `s21` at will. */
export function createBench({ isRaw = false, seed = 1 } = {}) {
  let state = seed * 7919;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const turned = (size, seconds, phase) => (f) => [
    size * Math.cos(phase - 2 * Math.PI * f * seconds),
    size * Math.sin(phase - 2 * Math.PI * f * seconds),
  ];
  const [directivity, match, tracking, passing, leak] = [
    [0.05, 0.2],
    [0.05, 0.3],
    [0.5, 1.1],
    [0.4, 0.9],
    [0.001, 0.003],
    // A cable and a bridge turn a reflection only by their delay, so the tracking starts from 0° at 0 Hz.
  ].map(([low, high], k) =>
    turned(low + (high - low) * random(), 3e-9 * random(), (k === 2 ? 0.2 : 7) * random()),
  );
  const bench = {
    random,
    noise: 0,
    // Not exactly 0, which a device prints where it has measured nothing.
    gamma: (_f) => [1e-8, 0],
    s21: (_f) => [0, 0],
    /** S₁₁ and S₂₁, as the device reads them. */
    read(f) {
      const gamma = bench.gamma(f);
      const s21 = bench.s21(f);
      const noisy = (parts) => parts.map((part) => part + bench.noise * (random() - 0.5));
      if (!isRaw) return noisy([...gamma, ...s21]);
      const [x, y] = times(match(f), gamma);
      const square = (1 - x) ** 2 + y * y;
      const seen = times(times(tracking(f), gamma), [(1 - x) / square, y / square]);
      const through = times(passing(f), s21);
      return noisy([
        seen[0] + directivity(f)[0],
        seen[1] + directivity(f)[1],
        through[0] + leak(f)[0],
        through[1] + leak(f)[1],
      ]);
    },
  };
  return bench;
}
