import { Canvas, useFrame, useThree, type RootState } from '@react-three/fiber';
import { memo, useCallback, useEffect, useMemo } from 'react';
import { CapsMesh } from './caps-mesh';
import { LineMesh } from './line-mesh';
import type { SurfaceFeed } from './drawing';

export type GlState = 'drawing' | 'lost';

interface Props {
  readonly feed: SurfaceFeed;
  readonly onState: (state: GlState) => void;
}

function Meshes({ feed, onState }: Props) {
  const invalidate = useThree((state) => state.invalidate);
  const getThree = useThree((state) => state.get);
  const canvas = useThree((state) => state.gl.domElement);
  const meshes = useMemo(() => [new CapsMesh(), new LineMesh()] as const, []);
  const scheme = useMemo(() => matchMedia('(prefers-color-scheme: dark)'), []);

  const show = useCallback(
    ({ gl, camera }: RootState) => {
      const props = feed.getState();
      if (!props) return;
      meshes[0].show(props, gl, camera, scheme.matches);
      meshes[1].show(props, gl.getPixelRatio(), scheme.matches);
    },
    [feed, meshes, scheme],
  );
  useFrame(show);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const redraw = () => invalidate();
    const resume = () => {
      meshes[0].forget();
      redraw();
      onState('drawing');
    };
    scheme.addEventListener('change', redraw, { signal });
    canvas.addEventListener('webglcontextlost', () => onState('lost'), { signal });
    canvas.addEventListener('webglcontextrestored', resume, { signal });
    // Moves already come once a frame, so asking for another frame would only add to their cost.
    signal.addEventListener(
      'abort',
      feed.subscribe(() => {
        const three = getThree();
        show(three);
        three.gl.render(three.scene, three.camera);
      }),
    );
    resume();
    return () => {
      listening.abort();
      meshes[0].release();
      for (const mesh of meshes) {
        mesh.geometry.dispose();
        mesh.material.dispose();
      }
    };
  }, [feed, onState, invalidate, getThree, show, canvas, meshes, scheme]);

  return meshes.map((mesh) => <primitive key={mesh.uuid} object={mesh} />);
}

/** The shaders place everything, so three need not work out matrices or an order for each frame. */
function skipPlacing({ gl, scene, camera }: RootState) {
  gl.sortObjects = scene.matrixWorldAutoUpdate = camera.matrixWorldAutoUpdate = false;
}

const GL_OPTIONS = { antialias: false, depth: false, powerPreference: 'default' } as const;
const RESIZE = { scroll: false };

/** Fed outside React, since rendering a `Canvas` again on every move would cost more than the frame. */
export default memo(function GlSurface(props: Props) {
  return (
    <Canvas
      onCreated={skipPlacing}
      orthographic
      flat
      linear
      frameloop="demand"
      gl={GL_OPTIONS}
      resize={RESIZE}
    >
      <Meshes {...props} />
    </Canvas>
  );
});
