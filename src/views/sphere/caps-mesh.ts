import { NearestFilter, Vector2, WebGLRenderTarget, type Camera, type WebGLRenderer } from 'three';
import { isSameList } from '../../math/remember';
import { colourChannels } from '../../ui/colour-channels';
import { DISC_FUNCTIONS, DiscMesh, lensUniforms, setUniforms } from './disc-shader';
import { capsOf, type SurfaceProps } from './drawing';
import { GlobeMesh } from './globe-mesh';

const MAX_CAPS = 10;

const fragmentShader = /* glsl */ `
  ${DISC_FUNCTIONS}
  uniform sampler2D globe;
  uniform int capCount;
  uniform vec4 capPlanes[${MAX_CAPS}], capColours[${MAX_CAPS}];

  void main() {
  vec3 colour = texelFetch(globe, ivec2(gl_FragCoord.xy), 0).rgb;
  if (capCount > 0 && dot(flatPlace, flatPlace) < 1.0) {
    float depth = depthOn(side);
    vec3 p = basis * vec3(flatPlace, depth);
    mat2x3 slope = slopeAt(depth);
    for (int k = 0; k < capCount; k++) {
      float cover = fill(inside(capPlanes[k].xyz, capPlanes[k].w, p, slope));
      colour = mix(colour, capColours[k].rgb, cover * capColours[k].a);
    }
  }
  gl_FragColor = vec4(colour, 1.0);
  }`;

/** The kept picture of the globe, with the tinted insides of circles over it. */
export class CapsMesh extends DiscMesh {
  private readonly globe = new GlobeMesh();
  private readonly kept = new WebGLRenderTarget(1, 1, {
    depthBuffer: false,
    minFilter: NearestFilter,
    magFilter: NearestFilter,
  });
  private readonly capPlanes = new Float32Array(4 * MAX_CAPS);
  private readonly capColours = new Float32Array(4 * MAX_CAPS);
  private keptFor: readonly unknown[] = [];

  constructor() {
    super(fragmentShader);
    setUniforms(this.material, {
      globe: this.kept.texture,
      capPlanes: this.capPlanes,
      capColours: this.capColours,
    });
  }

  /** A context that comes back has lost its textures. */
  forget() {
    this.keptFor = [];
  }

  private keepGlobe(props: SurfaceProps, gl: WebGLRenderer, camera: Camera, isDark: boolean) {
    const { x, y } = gl.getDrawingBufferSize(new Vector2());
    const wanted = [props.lens, props.grids, isDark, x, y];
    if (isSameList(this.keptFor, wanted)) return;
    this.keptFor = wanted;
    this.kept.setSize(x, y);
    this.globe.show(props, gl.getPixelRatio(), isDark);
    gl.setRenderTarget(this.kept);
    gl.render(this.globe, camera);
    gl.setRenderTarget(null);
    setUniforms(this.material, lensUniforms(props.lens, gl.getPixelRatio()));
  }

  show(props: SurfaceProps, gl: WebGLRenderer, camera: Camera, isDark: boolean) {
    this.keepGlobe(props, gl, camera, isDark);
    const caps = capsOf(props.projection).slice(-MAX_CAPS);
    caps.forEach(({ circle, colour, opacity }, k) => {
      this.capPlanes.set([...circle.normal, circle.offset], 4 * k);
      this.capColours.set([...colourChannels(colour, isDark), opacity], 4 * k);
    });
    setUniforms(this.material, { capCount: caps.length });
  }

  release() {
    for (const part of [this.kept, this.globe.geometry, this.globe.material]) part.dispose();
  }
}
