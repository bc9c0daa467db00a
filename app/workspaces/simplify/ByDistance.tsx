import { useFrame } from '@react-three/fiber';
import { OrthographicCamera, Vector3 } from 'three';
import type { Vec3 } from '../../../src/geometry/vector.ts';
import { useSettings } from './store.ts';

export const MOST_ERROR_PIXELS = 16;

/** Keeps the level at the coarsest whose bound looks small from where the camera is. */
export function ByDistance({ centre, levels }: { centre: Vec3; levels: readonly { level: number; errorBound: number }[] }): null {
  useFrame(({ camera, size }) => {
    const distance = camera instanceof OrthographicCamera ? 1 : camera.position.distanceTo(new Vector3(...centre));
    const pixels = (camera.projectionMatrix.elements[5] * size.height) / (2 * distance);
    const { level } = levels.find(({ errorBound }) => errorBound * pixels <= MOST_ERROR_PIXELS) ?? levels[levels.length - 1];
    if (level !== useSettings.getState().level) useSettings.setState({ level });
  });
  return null;
}
