// Shorthand for writing CSG trees in code.
import { ORIGIN, subtract, type Vec3 } from '../geometry/vector.ts';
import type { Shape, Step } from './shape.ts';

export const placed = (shape: Shape, position: Vec3 = ORIGIN, rotation: Vec3 = ORIGIN): Step => ({
  operation: 'union',
  shape,
  pose: { position, rotation },
});

export const box = (min: Vec3, max: Vec3): Step => placed({ kind: 'box', size: subtract(max, min) }, min);

export const cylinder = (base: Vec3, radius: number, height: number, sides: number, rotation?: Vec3): Step =>
  placed({ kind: 'prism', radius, height, sides }, base, rotation);

export const cut = (step: Step): Step => ({ ...step, operation: 'difference' });
