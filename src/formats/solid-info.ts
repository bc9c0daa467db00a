import type { Body } from '../csg/evaluate.ts';
import { orthogonalPositions } from '../evm/from-solid.ts';
import type { Bounds } from '../geometry/bounds.ts';
import { describeFlaw } from '../solid/repair.ts';
import { whyNotSolid } from '../solid/solid.ts';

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

export function solidInfo(body: Body): SolidInfo {
  const { solid } = body;
  const { volume, area, bounds, closed } = solid;
  const flat = closed ? whyNotSolid(solid) : null;
  const warnings = [...(body.warnings ?? []), ...solid.flaws.map(describeFlaw), ...(flat ? [flat] : [])];
  const orthogonal = body.evm !== null || orthogonalPositions(solid) !== null;
  return {
    volume,
    area,
    bounds,
    faces: solid.faces.count,
    shells: solid.shells.length,
    orthogonal,
    closed,
    unit: body.unit ?? null,
    warnings,
  };
}
