export type Vec3 = readonly [x: number, y: number, z: number];

export const dot = (a: Vec3, b: Vec3) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3) => Math.sqrt(dot(a, a));
export const stretch = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];

export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** p·a + q·b. */
export const combine = (p: number, a: Vec3, q: number, b: Vec3): Vec3 => [
  p * a[0] + q * b[0],
  p * a[1] + q * b[1],
  p * a[2] + q * b[2],
];

export const distance = (a: Vec3, b: Vec3) => length(combine(1, a, -1, b));
