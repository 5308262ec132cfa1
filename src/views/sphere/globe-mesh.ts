import { Matrix3, Mesh, PlaneGeometry, ShaderMaterial } from 'three';
import { colourChannels } from '../../ui/colours';
import { capsOf, GRID_VALUES, OPACITIES, type SurfaceProps } from './drawing';

const MAX_CAPS = 8;
const float = (value: number) => value.toFixed(4);

const vertexShader = /* glsl */ `
  uniform vec2 halfSize;
  uniform float radius;
  varying vec2 flatPlace;
  void main() {
    flatPlace = position.xy * (1.0 + 2.0 / radius);
    gl_Position = vec4(flatPlace * radius / halfSize, 0.0, 1.0);
  }`;

// Each pixel finds its own two points of the sphere, so the outline and the grid are exact at any
// size, and cost far less than the same circles as geometry.
const fragmentShader = /* glsl */ `
  uniform mat3 basis;
  uniform float radius, side, pixelRatio;
  uniform vec2 grids;
  uniform vec3 paper, muted, passiveColour, activeColour, impedanceColour, admittanceColour;
  uniform int capCount;
  uniform vec4 capPlanes[${MAX_CAPS}], capColours[${MAX_CAPS}];
  varying vec2 flatPlace;

  // How far the pixel is inside the cap n·p > d, in pixels. slope is p's change from pixel to pixel.
  float inside(vec3 n, float d, vec3 p, mat2x3 slope) {
    return (dot(n, p) - d) / (length(n * slope) + 1e-9);
  }
  float line(float pixels) { return clamp((0.5 - abs(pixels)) * pixelRatio + 0.5, 0.0, 1.0); }
  float fill(float pixels) { return clamp(pixels + 0.5, 0.0, 1.0); }

  float grid(vec3 p, mat2x3 slope, float flip) {
    vec3 r = vec3(p.x < 0.0 ? -1.0 : 1.0, 0.0, 0.0), x = vec3(0.0, p.y < 0.0 ? -1.0 : 1.0, 0.0);
    vec3 pole = vec3(0.0, 0.0, flip);
    float nearest = 9.0;
    ${GRID_VALUES.map(float)
      .flatMap((k) =>
        ['r', 'x'].map(
          (axis) => `nearest = min(nearest, abs(inside(${axis} + ${k} * pole, ${k}, p, slope)));`,
        ),
      )
      .join('\n')}
    return line(nearest);
  }

  vec3 paint(vec3 colour, float depth, float gridOpacity, float capOpacity, float rimOpacity) {
    vec3 p = basis * vec3(flatPlace, depth);
    mat2x3 slope = mat2x3(basis[0] - basis[2] * flatPlace.x / depth, basis[1] - basis[2] * flatPlace.y / depth) / radius;
    for (int k = 0; k < capCount; k++) {
      float cover = fill(inside(capPlanes[k].xyz, capPlanes[k].w, p, slope));
      colour = mix(colour, capColours[k].rgb, cover * capColours[k].a * capOpacity);
    }
    if (grids.x > 0.0) colour = mix(colour, impedanceColour, gridOpacity * grid(p, slope, 1.0));
    if (grids.y > 0.0) colour = mix(colour, admittanceColour, gridOpacity * grid(p, slope, -1.0));
    return mix(colour, muted, rimOpacity * line(inside(vec3(1.0, 0.0, 0.0), 0.0, p, slope)));
  }

  void main() {
    float beyond = (length(flatPlace) - 1.0) * radius;
    vec3 colour = paper;
    if (beyond < 0.0) {
      float depth = side * sqrt(max(1e-6, 1.0 - dot(flatPlace, flatPlace)));
      vec3 tint = (basis * vec3(flatPlace, depth)).x > 0.0 ? passiveColour : activeColour;
      float shade = 1.0 - dot(vec3(flatPlace, abs(depth)), vec3(-0.3, 0.35, 0.887));
      colour = mix(colour, tint, ${float(OPACITIES.half)} * (0.45 + 0.9 * shade));
      if (side > 0.0) colour = paint(colour, -depth, ${float(OPACITIES.farGrid)}, ${float(OPACITIES.farCap)}, ${float(OPACITIES.farGrid)});
      colour = paint(colour, depth, ${float(OPACITIES.grid)}, 1.0, 1.0);
    }
    gl_FragColor = vec4(mix(colour, muted, line(beyond)), 1.0);
  }`;

const COLOURS = {
  paper: 'paper',
  muted: 'muted',
  passiveColour: 'passive',
  activeColour: 'active',
  impedanceColour: 'grid',
  admittanceColour: 'admittance',
};

/** The sphere's surface with its halves, grid and caps. */
export class GlobeMesh extends Mesh<PlaneGeometry, ShaderMaterial> {
  private readonly basis = new Matrix3();
  private readonly capPlanes = new Float32Array(4 * MAX_CAPS);
  private readonly capColours = new Float32Array(4 * MAX_CAPS);

  constructor() {
    super(
      new PlaneGeometry(2, 2),
      new ShaderMaterial({ vertexShader, fragmentShader, depthTest: false }),
    );
    this.frustumCulled = false;
  }

  show({ lens, grids, projection }: SurfaceProps, pixelRatio: number, isDark: boolean) {
    const caps = capsOf(projection).slice(-MAX_CAPS);
    caps.forEach(({ circle, colour, opacity }, k) => {
      this.capPlanes.set([...circle.normal, circle.offset], 4 * k);
      this.capColours.set([...colourChannels(colour, isDark), opacity], 4 * k);
    });
    const values: Record<string, unknown> = {
      basis: this.basis.fromArray([...lens.right, ...lens.up, ...lens.out]),
      halfSize: [lens.width / 2, lens.height / 2],
      radius: lens.radius,
      side: lens.side,
      pixelRatio,
      grids: [Number(grids.impedance), Number(grids.admittance)],
      capCount: caps.length,
      capPlanes: this.capPlanes,
      capColours: this.capColours,
    };
    for (const [name, colour] of Object.entries(COLOURS))
      values[name] = colourChannels(colour, isDark);
    for (const [name, value] of Object.entries(values)) {
      (this.material.uniforms[name] ??= { value }).value = value;
    }
  }
}
