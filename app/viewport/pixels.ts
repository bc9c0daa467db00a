import { type Camera, OrthographicCamera, Vector3 } from 'three';
import type { Vec3 } from '../../src/geometry/vector.ts';

/** The length that one pixel covers at a point of the world, in a view of the given height. */
export function pixelLengthAt(point: Vec3, camera: Camera, height: number): number {
  const distance = camera instanceof OrthographicCamera ? 1 : camera.position.distanceTo(new Vector3(...point));
  return (2 * distance) / (camera.projectionMatrix.elements[5] * height);
}
