import { orthogonalPositions } from '../evm/from-solid.ts';
import type { Bounds } from '../geometry/bounds.ts';
import { describeFlaw } from '../solid/repair.ts';
import { type Solid, whyNotSolid } from '../solid/solid.ts';

export interface SolidInfo {
  /** What the closed shells enclose. */
  readonly volume: number;
  readonly area: number;
  readonly bounds: Bounds;
  /** Maximal planar faces. */
  readonly faces: number;
  readonly shells: number;
  readonly orthogonal: boolean;
  readonly closed: boolean;
  /** The unit that the file states, if it states one. */
  readonly unit: string | null;
  readonly warnings: readonly string[];
}

export function solidInfo(solid: Solid): SolidInfo {
  const { volume, area, bounds, closed } = solid;
  const flat = closed ? whyNotSolid(solid) : null;
  const warnings = [...solid.flaws.map(describeFlaw), ...(flat ? [flat] : [])];
  const orthogonal = orthogonalPositions(solid) !== null;
  return { volume, area, bounds, faces: solid.faces.count, shells: solid.shells.length, orthogonal, closed, unit: null, warnings };
}
