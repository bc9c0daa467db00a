// General Booleans on features: the stock part-way to the part, and whatever the named features leave over.
import type { Manifold } from 'manifold-3d';
import { BooleanBench, homogenised, loadManifold } from '../csg/general-booleans.ts';
import { boundsOf } from '../geometry/bounds.ts';
import { compactMesh, type Mesh, meshArea, meshVolume } from '../geometry/mesh.ts';
import { halfEdgesOf, twinsOf } from '../solid/half-edges.ts';
import { findBodies, findShells } from '../solid/shells.ts';
import type { Solid } from '../solid/solid.ts';
import type { Feature } from './feature.ts';
import { grown } from './grow.ts';

type Volume = Pick<Feature, 'mesh' | 'sign'>;

async function withMachined(
  stock: Mesh,
  features: readonly Volume[],
  tolerance: number,
  finish: (bench: BooleanBench, solid: Manifold) => Manifold,
): Promise<Mesh> {
  const bench = new BooleanBench(await loadManifold(), boundsOf(stock.positions));
  try {
    // Each volume is a little oversize, or rounding would leave a film over its openings.
    let solid = bench.solidOf(stock);
    for (let from = 0, to = 0; from < features.length; from = to) {
      while (features[to]?.sign === features[from].sign) to++;
      const run = bench.unite(features.slice(from, to).map(({ mesh }) => bench.solidOf(grown(mesh, tolerance))));
      solid = bench.combine(solid, run, features[from].sign > 0 ? 'union' : 'difference');
    }
    return bench.meshOf(finish(bench, solid), tolerance);
  } finally {
    bench.dispose();
  }
}

export const machined = (stock: Mesh, features: readonly Volume[], tolerance: number): Promise<Mesh> =>
  withMachined(stock, features, tolerance, (_, solid) => solid);

/** The separate volumes that are still to be cut after the given features. */
export async function leftOver(stock: Mesh, features: readonly Volume[], part: Solid, margin: number): Promise<Mesh[]> {
  const rest = await withMachined(stock, features, margin / 2, (bench, solid) =>
    bench.combine(solid, bench.solidOf(grown(homogenised(part), margin / 4)), 'difference'),
  );
  return findBodies(rest, findShells(rest, twinsOf(rest, halfEdgesOf(rest))), margin)
    .map((body) =>
      compactMesh(
        rest.positions,
        body.flatMap((triangle) => [...rest.triangles.subarray(3 * triangle, 3 * triangle + 3)]),
      ),
    )
    .filter((mesh) => meshVolume(mesh) > margin * meshArea(mesh));
}
