import { colourChannels } from '../../ui/colour-channels';
import { DISC_FUNCTIONS, DiscMesh, float, lensUniforms, setUniforms } from './disc-shader';
import { GRID_VALUES, LIGHT, OPACITIES, type SurfaceProps } from './drawing';

// The outline and the grid are exact at any size, and cost far less than the same circles as geometry.
const fragmentShader = /* glsl */ `
  ${DISC_FUNCTIONS}
  uniform vec2 grids;
  uniform vec3 paper, muted, shadow, gleam, passiveColour, activeColour, impedanceColour, admittanceColour;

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

  float ramp(float from, float to, float at) { return clamp((at - from) / (to - from), 0.0, 1.0); }

void main() {
  float beyond = (length(flatPlace) - 1.0) * radius;
  vec3 colour = paper;
  if (beyond < 0.0) {
    float depth = depthOn(side);
    vec3 p = basis * vec3(flatPlace, depth);
    mat2x3 slope = slopeAt(depth);
    float facing = side * dot(vec3(flatPlace, depth), vec3(${LIGHT.towards.map(float).join()}));
    float gleaming = ramp(${LIGHT.gleam.map(float).join()}, facing);
    colour = mix(colour, shadow, ${float(OPACITIES.shadow)} * ramp(${LIGHT.shadow.map(float).join()}, facing));
    colour = mix(colour, p.x > 0.0 ? passiveColour : activeColour, ${float(OPACITIES.half)});
    colour = mix(colour, gleam, ${float(OPACITIES.gleam)} * gleaming * gleaming);
    if (grids.x > 0.0) colour = mix(colour, impedanceColour, ${float(OPACITIES.grid)} * grid(p, slope, 1.0));
    if (grids.y > 0.0) colour = mix(colour, admittanceColour, ${float(OPACITIES.grid)} * grid(p, slope, -1.0));
    colour = mix(colour, muted, line(inside(vec3(1.0, 0.0, 0.0), 0.0, p, slope)));
  }
  gl_FragColor = vec4(mix(colour, muted, line(beyond)), 1.0);
  }`;

const COLOURS = {
  paper: 'paper',
  muted: 'muted',
  shadow: 'shadow',
  gleam: 'gleam',
  passiveColour: 'passive',
  activeColour: 'active',
  impedanceColour: 'grid',
  admittanceColour: 'admittance',
};

/** The sphere's halves and grid. No slider changes them, so they are drawn into a texture and kept. */
export class GlobeMesh extends DiscMesh {
  constructor() {
    super(fragmentShader);
  }

  show({ lens, grids }: SurfaceProps, pixelRatio: number, isDark: boolean) {
    setUniforms(this.material, {
      ...lensUniforms(lens, pixelRatio),
      grids: [Number(grids.impedance), Number(grids.admittance)],
    });
    for (const [name, colour] of Object.entries(COLOURS))
      setUniforms(this.material, { [name]: colourChannels(colour, isDark) });
  }
}
