import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  ShaderMaterial,
} from 'three';
import type { Vec3 } from '../../math/vector';
import { lookOf } from '../../scene/roles';
import { colourChannels } from '../../ui/colours';
import { LATE_OPACITY, strokeWidth } from '../../controls/figure/emphasis';
import { toPixel, type Lens } from './camera';
import { DIM_OPACITY } from './project';
import type { SurfaceProps } from './drawing';

/** Each attribute's count of floats. `edge` is pixels across and along the line, and its half width. */
const LAYOUT = { position: 2, edge: 3, ink: 4, dash: 2 };
const STRIDE = 11;

const vertexShader = /* glsl */ `
  attribute vec3 edge;
  attribute vec4 ink;
  attribute vec2 dash;
  varying vec3 vEdge;
  varying vec4 vInk;
  varying vec2 vDash;
  void main() {
    vEdge = edge;
    vInk = ink;
    vDash = dash;
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }`;

const fragmentShader = /* glsl */ `
  uniform float pixelRatio;
  varying vec3 vEdge;
  varying vec4 vInk;
  varying vec2 vDash;
  void main() {
    float cover = clamp((vEdge.z - abs(vEdge.x)) * pixelRatio + 0.5, 0.0, 1.0);
    if (vDash.y > 0.0) {
      float fromMiddle = abs(mod(vEdge.y + vDash.y / 2.0, vDash.x + vDash.y) - (vDash.x + vDash.y) / 2.0);
      cover *= clamp(vDash.x / 2.0 - fromMiddle + 0.5, 0.0, 1.0);
    }
    gl_FragColor = vec4(vInk.rgb, vInk.a * cover);
  }`;

/** Four corners for each piece of a line, from `start` on; it returns their end. `look` is a corner's last seven floats. */
// prettier-ignore
function writeRibbon(data: Float32Array, start: number, points: readonly Vec3[], lens: Lens, look: Float32Array) {
  const { width, height } = lens, reach = look[0]! + 1;
  let end = start, along = 0, from = points[0] && toPixel(lens, points[0]);
  for (let k = 1; from && k < points.length; k++) {
    const to = toPixel(lens, points[k]!);
    const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
    if (length < 0.5) continue;
    const nx = (from.y - to.y) / length, ny = (to.x - from.x) / length;
    for (let corner = 0; corner < 4; corner++, end += STRIDE) {
      const at = corner < 2 ? from : to, across = corner % 2 ? -reach : reach;
      data[end] = (2 * (at.x + across * nx)) / width - 1;
      data[end + 1] = 1 - (2 * (at.y + across * ny)) / height;
      data[end + 2] = across;
      data[end + 3] = corner < 2 ? along : along + length;
      for (let j = 0; j < 7; j++) data[end + 4 + j] = look[j]!;
    }
    along += length;
    from = to;
  }
  return end;
}

/**
 * Every line of the scene as ribbons in one buffer and one draw call. three's Line2 has one width
 * and dash to a material, and its instancing is slow without a graphics card.
 */
export class LineMesh extends Mesh<BufferGeometry, ShaderMaterial> {
  private vertices = new InterleavedBuffer(new Float32Array(), STRIDE);

  constructor() {
    const look = { transparent: true, depthTest: false, side: DoubleSide, forceSinglePass: true };
    const uniforms = { pixelRatio: { value: 1 } };
    super(
      new BufferGeometry(),
      new ShaderMaterial({ vertexShader, fragmentShader, uniforms, ...look }),
    );
    this.frustumCulled = false;
    this.reserve(4096);
  }

  private reserve(segments: number) {
    if (4 * segments <= this.vertices.count) return;
    const capacity = 2 ** Math.ceil(Math.log2(segments));
    this.geometry.dispose();
    this.geometry = new BufferGeometry();
    this.vertices = new InterleavedBuffer(new Float32Array(4 * capacity * STRIDE), STRIDE);
    this.vertices.setUsage(DynamicDrawUsage);
    let offset = 0;
    for (const [name, size] of Object.entries(LAYOUT)) {
      this.geometry.setAttribute(name, new InterleavedBufferAttribute(this.vertices, size, offset));
      offset += size;
    }
    const corners = [0, 1, 2, 2, 1, 3];
    const indices = new Uint32Array(6 * capacity).map(
      (_, k) => 4 * Math.floor(k / 6) + (corners[k % 6] ?? 0),
    );
    this.geometry.setIndex(new BufferAttribute(indices, 1));
  }

  show({ lens, projection, lit }: SurfaceProps, pixelRatio: number, isDark: boolean) {
    const runs = projection.strokes
      .flatMap(({ mark, runs }) => runs.map((run) => ({ mark, ...run })))
      .sort((a, b) => Number(b.isDim) - Number(a.isDim));
    this.reserve(runs.reduce((sum, { points }) => sum + points.length, 0));
    const data = this.vertices.array as Float32Array;
    let end = 0;
    for (const { mark, points, isDim } of runs) {
      const { colour, dash: [on, off] = [0, 0] } = lookOf(mark);
      const opacity = (isDim ? DIM_OPACITY : 1) * (mark.isLate ? LATE_OPACITY : 1);
      const look = Float32Array.of(
        strokeWidth(mark, lit) / 2,
        ...colourChannels(colour, isDark),
        opacity,
        on,
        off,
      );
      end = writeRibbon(data, end, points, lens, look);
    }
    this.vertices.clearUpdateRanges();
    this.vertices.addUpdateRange(0, Math.max(end, STRIDE));
    this.vertices.needsUpdate = true;
    this.geometry.setDrawRange(0, (6 * end) / (4 * STRIDE));
    Object.assign(this.material.uniforms['pixelRatio'] ?? {}, { value: pixelRatio });
  }
}
