import { joinMeshes, type Mesh, triangleCount } from '../geometry/mesh.ts';
import type { Plane } from '../geometry/plane.ts';
import type { Vec3 } from '../geometry/vector.ts';

export const METHODS = ['asv', 'asvp', 'asovp'] as const;
export type Method = (typeof METHODS)[number];

/**
 * - `hull`, a leaf: the hull of its parent.
 * - `convex`, a leaf: a solid that is its own hull.
 * - `difference`: its first child, a hull, less the other children.
 * - `split`: an irreducible solid, the union of its parts.
 * - `bodies`: a part made of separate bodies, their union.
 * - `irreducible`: where plain ASV stops.
 * - `unfinished`: where a limit stopped the work.
 */
export type NodeKind = 'hull' | 'convex' | 'difference' | 'split' | 'bodies' | 'irreducible' | 'unfinished';

export interface Split {
  readonly planes: readonly Plane[];
  /** ASOVP's splitting vertex. For ASVP, a vertex of both hulls that the plane passes through, if there is one. */
  readonly vertex: Vec3 | null;
}

export interface TreeNode {
  readonly kind: NodeKind;
  /** P for the part, H1, H2, … for leaves, and D1, D2, … for the solids between. */
  readonly name: string;
  /** -1 for the root. */
  readonly parent: number;
  readonly children: readonly number[];
  /** One past the last node below this one. Nodes are numbered depth first, so a subtree is a range. */
  readonly end: number;
  /** Whether the node's volume is added to the part or removed from it. */
  readonly sign: 1 | -1;
  readonly volume: number;
  readonly split: Split | null;
  /** ASOVP: how many faces of the solid cover a whole side of its box. */
  readonly fullyExtremalFaces: number | null;
}

/** Where a face lies in its solid's hull, and whether the part has it. */
export const FaceTag = { hull: 0, internal: 1, fictitious: 2 } as const;

export interface TaggedMesh extends Mesh {
  /** A `FaceTag` for each triangle. */
  readonly tags: Uint8Array;
}

export const taggedAs = (mesh: Mesh, tag: number): TaggedMesh => ({ ...mesh, tags: new Uint8Array(triangleCount(mesh)).fill(tag) });

export const joinTagged = (meshes: readonly TaggedMesh[]): TaggedMesh => ({
  ...joinMeshes(meshes),
  tags: Uint8Array.from(meshes.flatMap((mesh) => Array.from(mesh.tags))),
});

/** Builds the geometry of a tree's nodes when it is asked for. */
export interface NodeShapes {
  solid(node: number): TaggedMesh;
  hull(node: number): Mesh;
  /** The node's hull less the node, whether or not the tree went on with it. Its faces on that hull are fictitious. */
  deficiency(node: number): TaggedMesh;
  /** The hull of that deficiency, or of its piece with the largest hull. */
  deficiencyHull(node: number): Mesh;
}

export interface Limit {
  readonly on: 'leaves' | 'faces';
  readonly count: number;
}

export interface Decomposition {
  readonly method: Method;
  readonly nodes: readonly TreeNode[];
  /** Whether the leaves alone give the part back. */
  readonly converged: boolean;
  /** The limit that stopped the work, if one did. The tree then has `unfinished` nodes. */
  readonly limit: Limit | null;
  readonly shapes: NodeShapes;
}

export interface DecompositionOptions {
  /** Work stops, and the partial tree is kept, once the tree has this many leaves and open ends. */
  readonly maxLeaves?: number;
  /** Called now and then with the share done, from 0 to 1, and the leaves so far if they are known. */
  readonly onProgress?: (share: number, leaves?: number) => void;
}

export const isLeaf = (node: Pick<TreeNode, 'kind'>): boolean => node.kind === 'hull' || node.kind === 'convex';
export const isRemainder = (node: Pick<TreeNode, 'kind'>): boolean => node.kind === 'irreducible' || node.kind === 'unfinished';

/** The numbers of the nodes that pass a test. */
export function nodesWhere(nodes: readonly TreeNode[], test: (node: TreeNode) => boolean): number[] {
  const found: number[] = [];
  for (let id = 0; id < nodes.length; id++) if (test(nodes[id])) found.push(id);
  return found;
}

const NO_CHILDREN: readonly never[] = [];

/** A node while its tree grows, with whatever the method keeps about it. */
export class Draft<Payload> {
  kind: NodeKind;
  children: readonly Draft<Payload>[] = NO_CHILDREN;
  split: Split | null = null;
  fullyExtremalFaces: number | null = null;
  payload: Payload;

  constructor(payload: Payload, kind: NodeKind = 'unfinished') {
    this.payload = payload;
    this.kind = kind;
  }

  become(kind: NodeKind, children: Draft<Payload>[]): void {
    this.kind = kind;
    this.children = children;
  }
}

/** Numbers, names and signs a finished tree. Trees can be as deep as their input is large, so nothing recurses. */
export function numberTree<Payload>(
  root: Draft<Payload>,
  volumeOfEnd: (payload: Payload, kind: NodeKind) => number,
): { nodes: TreeNode[]; payloads: Payload[] } {
  const nodes: { -readonly [Key in keyof TreeNode]: TreeNode[Key] }[] = [];
  const payloads: Payload[] = [];
  const drafts = [root];
  const parents = [-1];
  let [leaves, solids] = [0, 0];
  for (let draft = drafts.pop(); draft; draft = drafts.pop()) {
    const { kind, split, fullyExtremalFaces, payload } = draft;
    const id = nodes.length;
    const parent = parents.pop() ?? -1;
    const above = parent < 0 ? null : nodes[parent];
    const subtracted = above?.kind === 'difference' && kind !== 'hull';
    const sign = subtracted === (above?.sign === -1) ? 1 : -1;
    const name = isLeaf(draft) ? `H${++leaves}` : above ? `D${++solids}` : 'P';
    const volume = draft.children.length ? 0 : volumeOfEnd(payload, kind);
    nodes.push({ kind, name, parent, children: NO_CHILDREN, end: id + 1, sign, volume, split, fullyExtremalFaces });
    payloads.push(payload);
    for (let child = draft.children.length - 1; child >= 0; child--) {
      drafts.push(draft.children[child]);
      parents.push(id);
    }
  }
  for (let id = nodes.length - 1; id >= 0; id--) {
    const node = nodes[id];
    if (node.end > id + 1) node.children = childrenOf(nodes, id);
    if (id === 0) break;
    const above = nodes[node.parent];
    above.volume += node.sign * above.sign * node.volume;
    above.end = Math.max(above.end, node.end);
  }
  return { nodes, payloads };
}

/** Each child starts where the one before it ends. */
function childrenOf(nodes: readonly TreeNode[], parent: number): number[] {
  const children: number[] = [];
  for (let child = parent + 1; child < nodes[parent].end; child = nodes[child].end) children.push(child);
  // A copy has no room to grow, which in a short list is most of its memory.
  return children.slice();
}

/** Why the leaves alone do not give the part back, or null if they do. */
export function whyUnfinished({ nodes, limit }: Pick<Decomposition, 'nodes' | 'limit'>): string | null {
  if (limit)
    return `it stopped at the limit of ${limit.count.toLocaleString('en')} ${limit.on === 'leaves' ? 'leaves' : 'faces examined'}`;
  const stuck = nodes.find((node) => node.kind === 'irreducible');
  return stuck ? `${stuck.name} and its deficiency have the same hull` : null;
}

/** For each node, how many subtractions lie between it and the root. */
export function levelsOf(nodes: readonly TreeNode[]): number[] {
  const levels: number[] = [];
  for (const { parent, sign } of nodes) levels.push(parent < 0 ? 0 : levels[parent] + (sign === nodes[parent].sign ? 0 : 1));
  return levels;
}
