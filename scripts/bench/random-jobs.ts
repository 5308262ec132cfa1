import { range } from 'd3-array';
import { randomLcg } from 'd3-random';

/** Seeded links of loads to match: resonances, cables, two bands, states and goals. */
export function randomJobs(count, seed = 0.4242) {
  const random = randomLcg(seed);
  const between = (low, high) => low * (high / low) ** random();
  const digits = (value) => value.toPrecision(4);
  const megahertz = (value) => `${digits(value)}M`;
  const resonance = (mount, detuned) => {
    const r = mount === 'series' ? between(4, 150) : between(20, 1500);
    const x = mount === 'series' ? r * between(2, 25) : r / between(2, 25);
    const w = 2e7 * Math.PI * detuned;
    const form = mount === 'series' ? 'series' : 'parallel';
    return (shift = 1) =>
      `series-rlc:form=${form},r=${digits(r * shift ** 3)},l=${digits(x / w)},c=${digits(shift / (x * w))}`;
  };
  return range(count).map((k) => {
    const antenna = resonance(random() < 0.6 ? 'series' : 'shunt', between(0.75, 1.3));
    const front = [
      [],
      [`shunt-c:c=${digits(between(2e-11, 5e-10))}`],
      [`line:len=${digits(between(2, 60))},vf=0.66,loss=0.01,at=10M`],
      [resonance('shunt', between(0.7, 2))()],
    ][k % 4];
    const chain = (name, shift) => [...front, antenna(shift)].map((one) => `e.${name}=${one}`);
    const width = between(0.01, 0.25);
    const top = 10 * (1 + width);
    const second = 10 * between(1.4, 2.2);
    const extra = [
      [],
      [],
      [],
      ['state=load=circuit:b', ...chain('b', between(1.02, 1.12))],
      [`goal=loss:min:${Math.round(between(25, 50))}:20M:${megahertz(2 * top)}`],
    ][k % 5];
    const bands = `10M:${megahertz(top)}${k % 5 === 2 ? `,${megahertz(second)}:${megahertz(1.03 * second)}` : ''}`;
    const parts = `most=${3 + (k % 3)}&ql=${Math.round(between(40, 300))}&qc=1k`;
    return ['#v=1&f=10M&load=circuit:a', ...chain('a'), ...extra, `band=${bands}`, parts].join('&');
  });
}

/** Seeded links of ladders that are far from their best, before a resonant load. */
export function randomLadders(count, parts, seed = 0.1717) {
  const random = randomLcg(seed);
  const between = (low, high) => low * (high / low) ** random();
  const w = 2e8 * Math.PI;
  const part = (k) =>
    k % 2
      ? `e=series-l:l=${between(15, 60) / w},q=80`
      : `e=shunt-c:c=${1 / (between(40, 170) * w)},q=500`;
  return range(count).map(() => {
    const r = between(8, 200);
    const x = r * between(1, 8);
    const half = 50 * between(0.02, 0.3);
    const load = `load=circuit:a&e.a=series-rlc:form=series,r=${r},l=${x / w},c=${between(0.85, 1.15) / (x * w)}`;
    return [`#f=100M&band=${100 - half}M:${100 + half}M`, load, ...range(parts).map(part)].join(
      '&',
    );
  });
}
