import type { BooleanOperation } from '../evm/booleans.ts';
import type { Pose } from '../geometry/pose.ts';
import type { Vec2, Vec3 } from '../geometry/vector.ts';

/** Shapes given by a few numbers. Those with a `size` have a corner at the origin; round ones stand on the z axis. */
export type Primitive =
  | { readonly kind: 'box' | 'wedge' | 'tetrahedron'; readonly size: Vec3 }
  | { readonly kind: 'prism' | 'pyramid'; readonly radius: number; readonly height: number; readonly sides: number }
  | { readonly kind: 'ellipsoid'; readonly radii: Vec3; readonly sides: number }
  | { readonly kind: 'torus'; readonly radius: number; readonly tubeRadius: number; readonly sides: number }
  /** A negative height sweeps downward. */
  | {
      readonly kind: 'extrusion';
      readonly outer: readonly Vec2[];
      readonly holes: readonly (readonly Vec2[])[];
      readonly height: number;
    }
  /** The strip along an edge on the z axis, between faces along +x and `angle` degrees from it. It may run on past either end. */
  | {
      readonly kind: 'chamfer';
      readonly distance: number;
      readonly length: number;
      readonly angle: number;
      readonly runsOut: readonly [boolean, boolean];
    };

export type Shape =
  | Primitive
  /** Cubes of a grid, each named by its whole-number place. */
  | { readonly kind: 'cubes'; readonly side: number; readonly cells: readonly Vec3[] }
  /** Everything above z = 0. */
  | { readonly kind: 'halfspace' }
  /** An imported file, which the document holds. */
  | { readonly kind: 'file'; readonly file: string }
  | { readonly kind: 'group'; readonly name: string; readonly steps: readonly Step[] };

/**
 * A CSG tree is a list of steps, each combining the result so far with one shape; a group is a subtree. The first step's
 * operation is a union with nothing.
 */
export interface Step {
  readonly operation: BooleanOperation;
  readonly shape: Shape;
  readonly pose: Pose;
}
