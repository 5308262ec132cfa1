// The search's method and nothing else, for one load: the yardstick for the command's time.
// `node bare-search.js PARTS` prints its seconds and the least loss in dB.

const MOST = Number(process.argv[2]);
const Z0 = 50;
const Q = { l: 200, c: 1000 };
const BANDS = [
  [7e6, 7.2e6],
  [14e6, 14.35e6],
];
const MIDDLE = Math.sqrt(7e6 * 14.35e6);

/** For each point: the frequency over the middle one, and the load's r and x. */
const pointsOf = (inBand) =>
  Float64Array.from(
    BANDS.flatMap(([start, stop]) =>
      Array.from({ length: inBand }, (_, k) => {
        const f = start + ((stop - start) * k) / (inBand - 1);
        const w = 2 * Math.PI * f;
        return [f / MIDDLE, 30 / Z0, (w * 12e-6 - 1 / (w * 30e-12)) / Z0];
      }).flat(),
    ),
  );

function shapesOf(size, mounts = ['s', 'p']) {
  if (size <= 0) return size === 0 ? [[]] : [];
  return mounts.flatMap((mount) =>
    [['l'], ['c'], ['l', 'c']].flatMap((arm) =>
      shapesOf(size - arm.length, [mount === 's' ? 'p' : 's']).map((rest) => [
        ...arm.map((kind) => mount + kind),
        ...rest,
      ]),
    ),
  );
}

const [isSeries, rises, unitRe, unitIm, sizes, mean, step, next] = Array.from(
  { length: 8 },
  () => new Float64Array(6),
);
const hessian = new Float64Array(36);
const factor = new Float64Array(36);
const kept = new Float64Array(24);
const losses = new Float64Array(82);
const [slopes, bendsRe, bendsIm] = Array.from({ length: 3 }, () => new Float64Array(6 * 82));

function turnTo(shape) {
  shape.forEach(([mount, kind], k) => {
    isSeries[k] = mount === 's';
    rises[k] = (mount === 's') === (kind === 'l');
    unitRe[k] = 1 / Q[kind];
    unitIm[k] = rises[k] ? 1 : -1;
  });
}

/** Each point's loss and its derivatives, by one pass from the load and one from the input. It returns the worst. */
// prettier-ignore
function fill(place, n, points) {
  let worst = 0;
  for (let k = 0; k < n; k++) sizes[k] = Math.exp(place[k]);
  for (let j = 0; 3 * j < points.length; j++) {
    const w = points[3 * j];
    let vr = points[3 * j + 1], vi = points[3 * j + 2], ir = 1, ii = 0;
    for (let k = n - 1; k >= 0; k--) {
      const size = rises[k] ? sizes[k] * w : sizes[k] / w, x = size * unitRe[k], y = size * unitIm[k];
      const qr = isSeries[k] ? ir : vr, qi = isSeries[k] ? ii : vi, tr = x * qr - y * qi, ti = x * qi + y * qr;
      kept[4 * k] = x; kept[4 * k + 1] = y; kept[4 * k + 2] = tr; kept[4 * k + 3] = ti;
      if (isSeries[k]) { vr += tr; vi += ti; } else { ir += tr; ii += ti; }
    }
    const fr = vr + ir, fi = vi + ii, square = fr * fr + fi * fi;
    worst = Math.max(worst, (losses[j] = Math.log(square / (4 * points[3 * j + 1]))));
    let ar = fr / square, ai = -fi / square, br = ar, bi = ai, cr = ar, ci = ai, dr = -ar, di = -ai;
    for (let k = 0; k < n; k++) {
      const x = kept[4 * k], y = kept[4 * k + 1], tr = kept[4 * k + 2], ti = kept[4 * k + 3], s = isSeries[k];
      const pr = s ? ar : br, pi = s ? ai : bi, qr = s ? cr : dr, qi = s ? ci : di;
      slopes[6 * j + k] = 2 * (pr * tr - pi * ti); bendsRe[6 * j + k] = qr * tr - qi * ti; bendsIm[6 * j + k] = qr * ti + qi * tr;
      const er = pr * x - pi * y, ei = pr * y + pi * x, gr = qr * x - qi * y, gi = qr * y + qi * x;
      if (s) { br += er; bi += ei; dr += gr; di += gi; } else { ar += er; ai += ei; cr += gr; ci += gi; }
    }
  }
  return worst;
}

function softMaximum(worst, p, count) {
  let total = 0;
  for (let j = 0; j < count; j++) total += Math.exp(p * (losses[j] - worst));
  return worst + Math.log(total) / p;
}

// prettier-ignore
function differentiate(soft, p, n, count) {
  mean.fill(0); hessian.fill(0);
  for (let j = 0; j < count; j++) {
    const weight = Math.exp(p * (losses[j] - soft));
    for (let a = 6 * j; a < 6 * j + n; a++) {
      mean[a - 6 * j] += weight * slopes[a];
      for (let b = 6 * j; b <= a; b++)
        hessian[6 * (a - 6 * j) + b - 6 * j] += weight * (p * slopes[a] * slopes[b] + 2 * (bendsRe[a] * bendsRe[b] + bendsIm[a] * bendsIm[b]));
    }
  }
}

// prettier-ignore
function solve(damping, p, n) {
  for (let a = 0; a < n; a++) {
    let rest = -mean[a];
    for (let b = 0; b <= a; b++) {
      let sum = hessian[6 * a + b] - p * mean[a] * mean[b];
      for (let k = 0; k < b; k++) sum -= factor[6 * a + k] * factor[6 * b + k];
      if (b < a) rest -= (factor[6 * a + b] = sum / factor[7 * b]) * step[b];
      else factor[7 * a] = Math.sqrt(Math.max(sum, 0) + damping);
    }
    step[a] = rest / factor[7 * a];
  }
  for (let a = n - 1; a >= 0; a--) {
    for (let b = a + 1; b < n; b++) step[a] -= factor[6 * b + a] * step[b];
    step[a] /= factor[7 * a];
  }
}

/** Damped Newton steps on the soft maximum. It returns the worst loss. */
function descend(place, points, sharpness, steps) {
  const n = place.length;
  const count = points.length / 3;
  let worst = fill(place, n, points);
  const p = sharpness / worst;
  let soft = softMaximum(worst, p, count);
  let damping = 0.02 * soft;
  differentiate(soft, p, n, count);
  for (let tries = 0; tries < steps; tries++) {
    solve(damping, p, n);
    for (let k = 0; k < n; k++) next[k] = place[k] + Math.max(-1.5, Math.min(1.5, step[k]));
    const nextWorst = fill(next, n, points);
    const gain = soft - softMaximum(nextWorst, p, count);
    damping *= gain > 0 ? 0.3 : 6;
    if (gain > 0) {
      for (let k = 0; k < n; k++) place[k] = next[k];
      worst = nextWorst;
      differentiate((soft -= gain), p, n, count);
    }
    if (Math.abs(gain) < (1e-3 * soft) / sharpness) break;
  }
  return worst;
}

let seed = 1956;
const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
const best = (tries, count) => tries.sort((a, b) => a.cost - b.cost).slice(0, count);

function tuned({ shape, place }, points, ...rounds) {
  turnTo(shape);
  let cost;
  for (const [sharpness, steps] of rounds) cost = descend(place, points, sharpness, steps);
  return { shape, place, cost };
}

const start = performance.now();
const [rough, fine, all] = [5, 11, 41].map(pointsOf);
const known = new Map();
let least = Infinity;
for (let size = 1; size <= MOST; size++) {
  const explored = shapesOf(size).map((shape) => {
    const grown = shape.flatMap((_, k) => {
      const smaller = known.get(shape.toSpliced(k, 1).join());
      return smaller ? [Float64Array.from([...smaller].toSpliced(k, 0, -3))] : [];
    });
    const seeded = Array.from({ length: 8 }, () =>
      Float64Array.from(shape, () => 6 * random() - 3),
    );
    const first = [...grown, ...seeded].map((place) => tuned({ shape, place }, rough, [2, 10]));
    const [found] = best(
      best(first, 3).map((one) => tuned(one, rough, [6, 20])),
      1,
    );
    known.set(shape.join(), found.place);
    return found;
  });
  const closer = best(explored, Math.max(4, explored.length / 5)).map((one) =>
    tuned(one, fine, [15, 20], [80, 20]),
  );
  for (const one of best(closer, 4))
    least = Math.min(least, tuned(one, all, [200, 100], [2000, 100]).cost);
}
console.log((performance.now() - start) / 1000, (10 / Math.LN10) * least);
