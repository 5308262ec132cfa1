import { sum } from 'd3-array';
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
import { LATE_OPACITY, strokeWidth } from '../../controls/figure/emphasis';
import { lookOf } from '../../scene/roles';
import { colourChannels } from '../../ui/colour-channels';
import type { Line } from '../../ui/figure/segments';
import type { Lens } from './camera';
import { DEPTHS } from './depth';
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

/** The last seven floats of each corner of the line that is being written. */
const LOOK = new Float32Array(7);

/** Four corners for each piece of a line, from `start` on. It returns their end. */
// prettier-ignore
function writeRibbon(data: Float32Array, start: number, line: Line, { width, height }: Lens) {
  const reach = LOOK[0]! + 1;
  let end = start, along = 0, x0 = NaN, y0 = NaN;
  for (let k = 0; k < line.length; k += 2) {
    const x = line[k]! - width / 2, y = height / 2 - line[k + 1]!;
    const length = Math.sqrt((x - x0) ** 2 + (y - y0) ** 2);
    if (length < 0.5) continue;
    for (let corner = 0; k > 0 && corner < 4; corner++, end += STRIDE) {
      const across = corner % 2 ? -reach : reach;
      data[end] = (2 * ((corner < 2 ? x0 : x) + (across * (y0 - y)) / length)) / width;
      data[end + 1] = (2 * ((corner < 2 ? y0 : y) + (across * (x - x0)) / length)) / height;
      data[end + 2] = across;
      data[end + 3] = corner < 2 ? along : along + length;
      for (let j = 0; j < 7; j++) data[end + 4 + j] = LOOK[j]!;
    }
    along += length || 0;
    x0 = x; y0 = y;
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
    const { strokes } = projection;
    this.reserve(sum(strokes, ({ runs }) => sum(runs, ({ line }) => line.length / 2)));
    const data = this.vertices.array as Float32Array;
    let end = 0;
    for (const { depth, opacity, width } of DEPTHS) {
      for (const { mark, runs } of strokes) {
        const { colour, dash } = lookOf(mark);
        LOOK[0] = (width * strokeWidth(mark, lit)) / 2;
        LOOK.set(colourChannels(colour, isDark), 1);
        LOOK[4] = opacity * (mark.isLate ? LATE_OPACITY : 1);
        LOOK[5] = dash?.[0] ?? 0;
        LOOK[6] = dash?.[1] ?? 0;
        for (const run of runs)
          if (run.depth === depth) end = writeRibbon(data, end, run.line, lens);
      }
    }
    this.vertices.clearUpdateRanges();
    this.vertices.addUpdateRange(0, Math.max(end, STRIDE));
    this.vertices.needsUpdate = true;
    this.geometry.setDrawRange(0, (6 * end) / (4 * STRIDE));
    Object.assign(this.material.uniforms['pixelRatio'] ?? {}, { value: pixelRatio });
  }
}
