import { cross, dot, planeBasis, type Vec3 } from '../geometry/vector.ts';
import { circleThrough } from './circle.ts';
import { extentAlong } from './directions.ts';
import type { Profile } from './feature.ts';

/** The turns from each wall to the next about an axis, or null if the walls do not go all the way round. */
export function ringOf(normals: readonly Vec3[], axis: Vec3): number[] | null {
  const [u, v] = planeBasis(axis);
  const angles = normals.map((normal) => Math.atan2(dot(normal, v), dot(normal, u))).sort((a, b) => a - b);
  const turns = angles.map((angle, at) => (angles[at + 1] ?? angles[0] + 2 * Math.PI) - angle).filter((turn) => turn > 1e-4);
  return turns.length > 2 && turns.every((turn) => turn < Math.PI - 0.01) ? turns : null;
}

export function profileOfRing(normals: readonly Vec3[], axis: Vec3, points: readonly Vec3[]): Profile {
  const turns = ringOf(normals, axis) ?? [];
  const isEven = turns.every((turn) => Math.abs(turn - (2 * Math.PI) / turns.length) < 0.01);
  if (turns.length === 3) return 'triangular';
  if (turns.length === 4 && isEven) return 'rectangular';
  if (turns.length === 6 && isEven) return 'hexagonal';
  const sharp = turns.filter((turn) => turn > 0.8).length;
  if (turns.length < 8 || sharp > 1) return 'other';
  if (sharp === 1) return circleThrough(points, axis)?.isTeardrop ? 'round' : 'other';
  // A slot with round ends, or a square with round corners, is wider one way than another.
  const widths = normals.flatMap((normal) => [normal, cross(axis, normal)]).map((direction) => extentAlong(points, direction));
  const isEvenlyWide = Math.min(...widths) > (Math.cos(Math.max(...turns) / 2) - 0.01) * Math.max(...widths);
  return isEvenlyWide || circleThrough(points, axis)?.isTeardrop === false ? 'round' : 'other';
}
