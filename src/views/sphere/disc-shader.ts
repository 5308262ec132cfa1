import { Mesh, PlaneGeometry, ShaderMaterial } from 'three';
import type { Lens } from './camera';

export const float = (value: number) => value.toFixed(4);

/** Covers the sphere's outline. Each pixel then finds its own two points of the sphere. */
const vertexShader = /* glsl */ `
  uniform vec2 halfSize;
  uniform float radius;
  varying vec2 flatPlace;
  void main() {
    flatPlace = position.xy * (1.0 + 2.0 / radius);
    gl_Position = vec4(flatPlace * radius / halfSize, 0.0, 1.0);
  }`;

export const DISC_FUNCTIONS = /* glsl */ `
  uniform mat3 basis;
  uniform float radius, side, pixelRatio;
  varying vec2 flatPlace;

  // How far the pixel is inside the cap n·p > d, in pixels. slope is p's change from pixel to pixel.
  float inside(vec3 n, float d, vec3 p, mat2x3 slope) {
    return (dot(n, p) - d) / (length(n * slope) + 1e-9);
  }
  float line(float pixels) { return clamp((0.5 - abs(pixels)) * pixelRatio + 0.5, 0.0, 1.0); }
  float fill(float pixels) { return clamp(pixels + 0.5, 0.0, 1.0); }

  float depthOn(float wanted) { return wanted * sqrt(max(1e-6, 1.0 - dot(flatPlace, flatPlace))); }
  mat2x3 slopeAt(float depth) {
    return mat2x3(basis[0] - basis[2] * flatPlace.x / depth, basis[1] - basis[2] * flatPlace.y / depth) / radius;
  }`;

export class DiscMesh extends Mesh<PlaneGeometry, ShaderMaterial> {
  constructor(fragmentShader: string) {
    super(
      new PlaneGeometry(2, 2),
      new ShaderMaterial({ vertexShader, fragmentShader, depthTest: false }),
    );
    this.frustumCulled = false;
  }
}

export const lensUniforms = (lens: Lens, pixelRatio: number) => ({
  basis: [...lens.right, ...lens.up, ...lens.out],
  halfSize: [lens.width / 2, lens.height / 2],
  radius: lens.radius,
  side: lens.side,
  pixelRatio,
});

export function setUniforms({ uniforms }: ShaderMaterial, values: Record<string, unknown>) {
  for (const name in values) (uniforms[name] ??= { value: null }).value = values[name];
}
