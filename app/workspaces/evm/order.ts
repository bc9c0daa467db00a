import type { Plane } from '../../../src/geometry/plane.ts';
import { type Axis, byAxis, unitVector, type Vec3 } from '../../../src/geometry/vector.ts';

export const SORT_ORDERS = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX'] as const;
export type SortOrder = (typeof SORT_ORDERS)[number];

const AXIS_OF: Record<string, Axis> = { X: 0, Y: 1, Z: 2 };

export const axesOf = (order: SortOrder): Axis[] => [...order].map((letter) => AXIS_OF[letter]);
export const lettersOf = (order: SortOrder): string[] => [...order.toLowerCase()];

/** From a, b, c in the sort order to x, y, z. */
export const unsorted = (order: SortOrder, sorted: ArrayLike<number>): Vec3 => byAxis((axis) => sorted[order.indexOf('XYZ'[axis])]);

export const sweepPlane = (order: SortOrder, at: number): Plane => ({ normal: unitVector(axesOf(order)[0]), offset: at });
