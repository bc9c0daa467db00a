import { sweepBoolean } from '../evm/booleans.ts';
import { boxEvm, type Evm, extremeVertexCount } from '../evm/evm.ts';
import { type Bounds, boundsOf, boxVolume } from '../geometry/bounds.ts';
import { AXES, byAxis, pointAt } from '../geometry/vector.ts';

/** The paper's "EVM 1": ASOVP's leaves, depth first, with general Booleans for its differences and splits. */
export function asovpByBooleans(part: Evm): { box: Bounds; sign: number }[] {
  const pending = [{ solid: part, sign: 1 }];
  const leaves: { box: Bounds; sign: number }[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { solid, sign } = next;
    const hull = boundsOf(solid.coordinates);
    const deficiency = sweepBoolean(boxEvm(hull), solid, 'difference');
    if (boxVolume(boundsOf(deficiency.coordinates)) < boxVolume(hull)) {
      leaves.push({ box: hull, sign });
      if (extremeVertexCount(deficiency) > 0) pending.push({ solid: deficiency, sign: -sign });
    } else for (const piece of splitAtFirstVertex(solid, hull).reverse()) pending.push({ solid: piece, sign });
  }
  return leaves;
}

function splitAtFirstVertex(solid: Evm, hull: Bounds): Evm[] {
  for (let index = 0; ; index++) {
    const vertex = pointAt(solid.coordinates, index);
    const axes = AXES.filter((axis) => hull.min[axis] < vertex[axis] && vertex[axis] < hull.max[axis]);
    let parts = [solid];
    for (const axis of axes) {
      const lower = boxEvm({ min: hull.min, max: byAxis((k) => (k === axis ? vertex : hull.max)[k]) });
      parts = parts.flatMap((whole) => [sweepBoolean(whole, lower, 'intersection'), sweepBoolean(whole, lower, 'difference')]);
    }
    if (axes.length > 0) return parts.filter((piece) => extremeVertexCount(piece) > 0);
  }
}
