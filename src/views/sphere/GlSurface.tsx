import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { memo, useEffect, useMemo } from 'react';
import { darkScheme } from '../../ui/colours';
import { GlobeMesh } from './globe-mesh';
import { LineMesh } from './line-mesh';
import type { SurfaceFeed } from './drawing';

export type GlState = 'drawing' | 'lost';

interface Props {
  readonly feed: SurfaceFeed;
  readonly onState: (state: GlState) => void;
}

function Meshes({ feed, onState }: Props) {
  const invalidate = useThree((state) => state.invalidate);
  const advance = useThree((state) => state.advance);
  const canvas = useThree((state) => state.gl.domElement);
  const meshes = useMemo(() => [new GlobeMesh(), new LineMesh()], []);
  const scheme = useMemo(() => darkScheme(), []);

  useFrame(({ gl }) => {
    const props = feed.getState();
    if (props) for (const mesh of meshes) mesh.show(props, gl.getPixelRatio(), scheme.matches);
  });

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const redraw = () => invalidate();
    const resume = () => {
      redraw();
      onState('drawing');
    };
    scheme.addEventListener('change', redraw, { signal });
    canvas.addEventListener('webglcontextlost', () => onState('lost'), { signal });
    canvas.addEventListener('webglcontextrestored', resume, { signal });
    // Moves already come once a frame, so asking for another frame would only add to their cost.
    signal.addEventListener(
      'abort',
      feed.subscribe(() => advance(performance.now(), false)),
    );
    resume();
    return () => {
      listening.abort();
      for (const mesh of meshes) {
        mesh.geometry.dispose();
        mesh.material.dispose();
      }
    };
  }, [feed, onState, invalidate, advance, canvas, meshes, scheme]);

  return meshes.map((mesh) => <primitive key={mesh.uuid} object={mesh} />);
}

const GL_OPTIONS = { antialias: false, depth: false, powerPreference: 'default' } as const;
const RESIZE = { scroll: false };

/** Fed outside React, since rendering a `Canvas` again on every move would cost more than the frame. */
export default memo(function GlSurface(props: Props) {
  return (
    <Canvas orthographic flat linear frameloop="demand" gl={GL_OPTIONS} resize={RESIZE}>
      <Meshes {...props} />
    </Canvas>
  );
});
