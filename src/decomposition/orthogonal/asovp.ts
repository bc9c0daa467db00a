// The alternating sum of orthogonal volumes with partitioning, by Aguilera and Ayala.
import type { Evm } from '../../evm/evm.ts';
import { evmFromCorners } from '../../evm/evm.ts';
import { contentOf } from '../../evm/measures.ts';
import { type Bounds, boxVolume } from '../../geometry/bounds.ts';
import { AXES, type Axis, unitVector, type Vec3 } from '../../geometry/vector.ts';
import { type Decomposition, type DecompositionOptions, Draft, type Limit, numberTree } from '../tree.ts';
import { type OrthogonalNode, orthogonalShapes } from './shapes.ts';
import { Lattice, VertexSet } from './vertex-set.ts';

const MAX_BOX_LEAVES = 500_000;

interface Pending {
  readonly node: Draft<OrthogonalNode>;
  readonly vertices: VertexSet;
  readonly hull: Bounds;
}

export function asovp(solid: Evm, { maxLeaves = MAX_BOX_LEAVES, onProgress }: DecompositionOptions = {}): Decomposition {
  const lattice = new Lattice(solid);
  const pending: Pending[] = [];
  let [verticesLeft, leaves, share] = [0, 0, 0];
  const branch = (vertices: VertexSet) => {
    const hull = vertices.orthogonalHull();
    const node = new Draft<OrthogonalNode>({ box: lattice.boxAt(hull), remainder: null });
    pending.push({ node, vertices, hull });
    verticesLeft += vertices.size;
    return node;
  };
  const root = branch(new VertexSet(lattice, lattice.keysOf(solid)));
  const total = verticesLeft;

  while (leaves + pending.length <= maxLeaves || root.kind === 'unfinished') {
    const next = pending.pop();
    if (!next) break;
    const { node, vertices, hull } = next;
    verticesLeft -= vertices.size;
    node.fullyExtremalFaces = vertices.countFullyExtremalFaces(hull);
    if (node.fullyExtremalFaces === 6 && vertices.size === 8) {
      node.kind = 'convex';
      leaves++;
    } else if (node.fullyExtremalFaces > 0) {
      // The hull contains the solid, so their difference is their XOR, and its own hull is smaller (Lemma 1).
      vertices.xorBox(hull);
      node.become('difference', [new Draft(node.payload, 'hull'), branch(vertices)]);
      leaves++;
    } else {
      const vertex = splittingVertex(vertices, hull);
      const axes = AXES.filter((axis) => isInterior(vertex, hull, axis));
      let parts = [vertices];
      for (const axis of axes) parts = parts.flatMap((part) => part.split(axis, vertex[axis])).filter((part) => part.size > 0);
      node.become('split', parts.map(branch));
      const point = lattice.pointAt(vertex);
      node.split = { vertex: point, planes: axes.map((axis) => ({ normal: unitVector(axis), offset: point[axis] })) };
    }
    share = Math.max(share, 1 - verticesLeft / total);
    onProgress?.(share, leaves);
  }

  for (const { node, vertices } of pending) {
    node.payload = { ...node.payload, remainder: evmFromCorners(vertices.vertices().flatMap((ranks) => lattice.pointAt(ranks))) };
  }
  const limit: Limit | null = pending.length > 0 ? { on: 'leaves', count: maxLeaves } : null;
  const { nodes, payloads } = numberTree(root, ({ box, remainder }) => (remainder ? contentOf(remainder) : boxVolume(box)));
  return { method: 'asovp', nodes, converged: !limit, limit, shapes: orthogonalShapes(nodes, payloads, solid) };
}

const isInterior = (vertex: Vec3, hull: Bounds, axis: Axis) => hull.min[axis] < vertex[axis] && vertex[axis] < hull.max[axis];

/** The first extreme vertex that is not a corner of the hull. It lies in the first plane of vertices (Theorem 7). */
function splittingVertex(vertices: VertexSet, hull: Bounds): Vec3 {
  for (let rank = 0; ; rank++) {
    const vertex = vertices.vertex(rank);
    if (AXES.some((axis) => isInterior(vertex, hull, axis))) return vertex;
  }
}
