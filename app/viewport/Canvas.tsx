// In place of fiber's own Canvas, which brings in all of three.js. Here only these classes can be written as elements.

import { createRoot, events, extend, type RootState } from '@react-three/fiber';
import { type ComponentType, useEffect, useRef, useState } from 'react';
import { Group, HemisphereLight, Mesh, MeshBasicMaterial, MeshLambertMaterial, PlaneGeometry, Points, PointsMaterial } from 'three';
import { keepShaders } from './shaders.ts';

extend({ Group, HemisphereLight, Mesh, MeshBasicMaterial, MeshLambertMaterial, PlaneGeometry, Points, PointsMaterial });

/** If the browser has not brought a lost context back by then, a new canvas is made. */
const RESTORE_MS = 1500;

/** Draws only when something has changed. */
function mount(frame: HTMLElement, Scene: ComponentType, onLost: () => void, onFault: (error: unknown) => void): () => void {
  const canvas = frame.appendChild(document.createElement('canvas'));
  const root = createRoot(canvas);
  const onCreated = (state: RootState) => {
    state.events.connect?.(frame);
    state.scene.onAfterRender = keepShaders;
    const renew = () => canvas.isConnected && state.gl.getContext().isContextLost() && onLost();
    canvas.addEventListener('webglcontextlost', () => setTimeout(renew, RESTORE_MS));
    canvas.addEventListener('webglcontextrestored', () => state.invalidate());
  };
  const gl = { stencil: true, localClippingEnabled: true };
  const resized = new ResizeObserver(() => {
    const { width, height, top, left } = frame.getBoundingClientRect();
    if (width === 0 || height === 0) return;
    root
      .configure({ gl, events, onCreated, flat: true, frameloop: 'demand', size: { width, height, top, left } })
      .then(() => canvas.isConnected && root.render(<Scene />), onFault);
  });
  resized.observe(frame);
  return () => {
    resized.disconnect();
    root.unmount();
    canvas.remove();
  };
}

export function Canvas({ Scene }: { Scene: ComponentType }) {
  const frame = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<{ fault?: unknown }>({});
  if (state.fault) throw state.fault;
  // Each new state is a new canvas.
  useEffect(
    () =>
      frame.current && state
        ? mount(
            frame.current,
            Scene,
            () => setState({}),
            (fault) => setState({ fault }),
          )
        : undefined,
    [Scene, state],
  );
  return <div ref={frame} className="canvas-frame" />;
}
