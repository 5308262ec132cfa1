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
import { lookOf } from '../../scene/roles';
import { colourChannels } from '../../ui/colours';
import { LATE_OPACITY, strokeWidth } from '../../controls/figure/emphasis';
import { toPixel } from './camera';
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
    const data = this.vertices.array;
    let end = 0;
    for (const { mark, points, isDim } of runs) {
      const { colour, dash: [on, off] = [0, 0] } = lookOf(mark);
      const [red, green, blue] = colourChannels(colour, isDark);
      const opacity = (isDim ? DIM_OPACITY : 1) * (mark.isLate ? LATE_OPACITY : 1);
      const half = strokeWidth(mark, lit) / 2;
      const corner = (x: number, y: number, across: number, along: number) => {
        data[end++] = (2 * x) / lens.width - 1;
        data[end++] = 1 - (2 * y) / lens.height;
        data[end++] = across;
        data[end++] = along;
        data[end++] = half;
        data[end++] = red;
        data[end++] = green;
        data[end++] = blue;
        data[end++] = opacity;
        data[end++] = on;
        data[end++] = off;
      };
      const reach = half + 1;
      let [from, along] = [points[0] && toPixel(lens, points[0]), 0];
      for (const point of points) {
        const to = toPixel(lens, point);
        const length = from ? Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2) : 0;
        if (!from || length < 0.5) continue;
        const [nx, ny] = [((from.y - to.y) * reach) / length, ((to.x - from.x) * reach) / length];
        corner(from.x + nx, from.y + ny, reach, along);
        corner(from.x - nx, from.y - ny, -reach, along);
        along += length;
        corner(to.x + nx, to.y + ny, reach, along);
        corner(to.x - nx, to.y - ny, -reach, along);
        from = to;
      }
    }
    this.vertices.clearUpdateRanges();
    this.vertices.addUpdateRange(0, Math.max(end, STRIDE));
    this.vertices.needsUpdate = true;
    this.geometry.setDrawRange(0, (6 * end) / (4 * STRIDE));
    Object.assign(this.material.uniforms['pixelRatio'] ?? {}, { value: pixelRatio });
  }
}
