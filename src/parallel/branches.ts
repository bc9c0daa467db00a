// ASVP's branches on several threads. Every thread grows the same trunk, so a bundle of branches is named by its number.
import { isConvex } from '../decomposition/convex/already-convex.ts';
import { SECOND_TRY_TRIANGLES } from '../decomposition/convex/asv.ts';
import { MAX_CONVEX_LEAVES } from '../decomposition/convex/grow.ts';
import { decompose } from '../decomposition/decompose.ts';
import type { Decomposition, DecompositionOptions } from '../decomposition/tree.ts';
import { triangleCount } from '../geometry/mesh.ts';
import { requireSolid } from '../solid/solid.ts';
import { finishGrafted, graft, type Outline, outlinesOf } from './grafts.ts';
import type { Pool } from './pool.ts';
import type { Work } from './protocol.ts';
import { BUNDLES_PER_THREAD, type Plan, type Tally, Trunk } from './trunk.ts';

interface Bundle extends Tally {
  /** Empty for branches grown on the pool's own thread, which are in place already. */
  readonly outlines: readonly Outline[][];
}

export const BRANCHES: Work<Plan, number, Bundle> = {
  name: 'branches',
  prepare(plan) {
    const trunk = new Trunk(plan);
    return (bundle) => ({
      ...trunk.grow(bundle),
      outlines: trunk.branchesOf(bundle).map((branch) => outlinesOf(trunk.space, branch)),
    });
  },
};

/** The same tree as `decompose` gives. */
export async function spreadDecomposition(pool: Pool, ...given: Parameters<typeof decompose>): Promise<Decomposition> {
  const [solid, method, { maxLeaves = MAX_CONVEX_LEAVES, onProgress } = {}] = given;
  const triangles = triangleCount(solid.mesh);
  // A small part is quick, and one with more triangles than the limit has leaves may well meet it.
  const suits = method === 'asvp' && SECOND_TRY_TRIANGLES < triangles && triangles <= maxLeaves;
  const spread = pool.threads > 1 && suits && !isConvex(requireSolid(solid));
  return (spread && (await spreadAsvp(pool, { solid, threads: pool.threads, maxLeaves }, onProgress))) || decompose(...given);
}

/** Null near a limit: where one stops the work depends on the order of the steps, so only a single thread can tell. */
export async function spreadAsvp(
  pool: Pool,
  plan: Plan,
  onProgress?: DecompositionOptions['onProgress'],
): Promise<Decomposition | null> {
  const numbers = Array.from({ length: BUNDLES_PER_THREAD * plan.threads }, (_, bundle) => bundle);
  let trunk: Trunk | undefined;
  let tally: Tally = { steps: 0, examined: 0 };
  const prepareHere = () => {
    const own = new Trunk(plan);
    trunk = own;
    tally = { steps: own.steps, examined: own.examined };
    return (bundle: number) => ({ ...own.grow(bundle), outlines: [] });
  };
  const bundles = await pool.map(BRANCHES, plan, numbers, (done) => onProgress?.(done / numbers.length), prepareHere);
  for (const { steps, examined } of bundles) tally = { steps: tally.steps + steps, examined: tally.examined + examined };
  if (!trunk || trunk.isOverLimit(tally)) return null;
  for (const [bundle, { outlines }] of bundles.entries()) {
    for (const [at, branch] of trunk.branchesOf(bundle).entries()) if (outlines[at]) graft(branch, outlines[at]);
  }
  return finishGrafted(trunk);
}
