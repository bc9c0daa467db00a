import { useThree } from '@react-three/fiber';
import { useEffect } from 'react';
import { OrthographicCamera, Vector3 } from 'three';
import { regularPolygon } from '../../../src/geometry/primitives.ts';
import type { Vec3 } from '../../../src/geometry/vector.ts';
import { select, selectByClick } from '../../scene/store.ts';
import { CATCH_PIXELS, faceAlong, type Pointer } from './picking.ts';
import { useModel } from './store.ts';
import { advance, useTool } from './tools/current.ts';

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 5;

/** Turns pointer events on the canvas into the current tool's moves, presses and clicks. */
export function ToolInput(): null {
  const get = useThree((three) => three.get);
  const canvas = useThree((three) => three.gl.domElement);
  useEffect(() => {
    const pointerOf = (event: PointerEvent): Pointer => {
      const { camera, size } = get();
      const { left, top } = canvas.getBoundingClientRect();
      const [x, y] = [event.clientX - left, event.clientY - top];
      const rayAt = (across: number, down: number) => {
        const [near, far] = [-1, 0.5].map((depth) =>
          new Vector3((2 * across) / size.width - 1, 1 - (2 * down) / size.height, depth).unproject(camera),
        );
        return { origin: near.toArray(), direction: far.sub(near).normalize().toArray() };
      };
      const around = () => regularPolygon(CATCH_PIXELS, 6).map(([dx, dy]) => faceAlong(rayAt(x + dx, y + dy)));
      const pixelAt = (point: Vec3) =>
        (2 * (camera instanceof OrthographicCamera ? 1 : camera.position.distanceTo(new Vector3(...point)))) /
        (camera.projectionMatrix.elements[5] * size.height);
      return { ray: rayAt(x, y), hit: faceAlong(rayAt(x, y)), around, x, y, shift: event.shiftKey, pixelAt };
    };
    let press: { x: number; y: number; taken: boolean } | null = null;
    const follow = (pointer: Pointer) => advance((stage) => stage.move?.(pointer));

    const onDown = (event: PointerEvent) => {
      if (event.target !== canvas || event.button !== 0 || !event.isPrimary) return;
      useModel.setState({ problem: '' });
      const pointer = pointerOf(event);
      follow(pointer);
      const taken = !event.altKey && advance((stage) => stage.press?.(pointer));
      press = { x: event.clientX, y: event.clientY, taken };
      // The camera never hears of a drag that the tool takes.
      if (taken) event.stopPropagation();
    };
    const onMove = (event: PointerEvent) => {
      if (useTool.getState().stage && (press?.taken || (event.target === canvas && event.buttons === 0))) follow(pointerOf(event));
    };
    const onUp = (event: PointerEvent) => {
      if (!press || event.button !== 0) return;
      const { x, y, taken } = press;
      press = null;
      const pointer = pointerOf(event);
      if (Math.hypot(event.clientX - x, event.clientY - y) >= CLICK_PIXELS) {
        if (taken) advance((stage) => stage.release?.(pointer));
      } else if (useTool.getState().stage) advance((stage) => stage.click?.(pointer));
      else if (pointer.hit) selectByClick(pointer.hit.part.id, event);
      else if (!event.shiftKey) select();
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('pointerdown', onDown, options);
    window.addEventListener('pointermove', onMove, options);
    window.addEventListener('pointerup', onUp, options);
    return () => listening.abort();
  }, [get, canvas]);
  return null;
}
