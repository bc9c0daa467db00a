// The alternating sum of volumes (Tang and Woo), and its convergent form with partitioning (Kim and Wilde).
import { InputError } from '../../geometry/input-error.ts';
import { meshVolume, triangleCount } from '../../geometry/mesh.ts';
import { movePlane, type Plane } from '../../geometry/plane.ts';
import { add, pointAt } from '../../geometry/vector.ts';
import { findBodies } from '../../solid/shells.ts';
import type { Solid } from '../../solid/solid.ts';
import {
  type Decomposition,
  type DecompositionOptions,
  Draft,
  isLeaf,
  isRemainder,
  type Limit,
  numberTree,
  type Split,
} from '../tree.ts';
import { isConvex, singleLeaf } from './already-convex.ts';
import { deficiencyOf, hullsCoincide, isFilm } from './deficiency.ts';
import { fragmentsOf } from './face-tags.ts';
import { type Fragment, triangleFragment } from './fragment.ts';
import { convexShapes, meshOfPiece } from './shapes.ts';
import { joinPieces, type Piece, pieceOf, type Space, spaceOf } from './space.ts';
import { sideOfPlane, splitPiece } from './split.ts';
import { largestFacePlane, leastCuttingPlane, type PlaneChoice } from './splitting-plane.ts';

const MAX_CONVEX_LEAVES = 50_000;
/** Triangles examined, summed over all nodes. It bounds time and memory on scans, whose trees are deep. */
const MAX_FACES_EXAMINED = 4_000_000;
/** Up to this size a part is also decomposed with the other choice of plane, and the smaller tree is kept. */
const SECOND_TRY_TRIANGLES = 4000;

type Node = Draft<Piece>;

/** One step of ASV: the solid is its hull less its deficiency, unless that has the same hull. */
function asvStep(space: Space, node: Node): void {
  const solid = node.payload;
  const deficiency = joinPieces(space, deficiencyOf(space, solid).pieces);
  if (!deficiency) node.kind = 'convex';
  else if (hullsCoincide(space, solid.hull, deficiency.hull)) node.kind = 'irreducible';
  else node.become('difference', [new Draft(solid, 'hull'), new Draft(deficiency)]);
}

/** One step of ASVP: each piece of the deficiency is a branch, and an irreducible solid is split instead. */
function asvpStep(space: Space, node: Node, choosePlane: PlaneChoice): void {
  const solid = node.payload;
  const deficiency = deficiencyOf(space, solid);
  const stuck = deficiency.pieces.find((piece) => hullsCoincide(space, solid.hull, piece.hull));
  const branches = (pieces: readonly Piece[]) => pieces.map((piece) => new Draft(piece));
  if (stuck) {
    const plane = choosePlane(space, stuck, fragmentsOf(deficiency.sheets));
    node.become('split', branches(splitPiece(space, solid, deficiency, plane)));
    node.split = describeSplit(space, solid, plane);
  } else if (deficiency.pieces.length > 0) node.become('difference', [new Draft(solid, 'hull'), ...branches(deficiency.pieces)]);
  else if (deficiency.sheets.length === 0 && isFilm(space, solid)) node.become('split', []);
  else node.kind = 'convex';
}

export function asv(solid: Solid, options: DecompositionOptions = {}): Decomposition {
  if (isConvex(solid)) return singleLeaf('asv', solid);
  const space = spaceOf(solid);
  const root = new Draft(wholePart(space, solid));
  const { limit } = grow(root, (node) => asvStep(space, node), options);
  return finish('asv', space, root, limit);
}

export function asvp(solid: Solid, options: DecompositionOptions = {}): Decomposition {
  if (isConvex(solid)) return singleLeaf('asvp', solid);
  const space = spaceOf(solid);
  const part = wholePart(space, solid);
  const bodies = solid.shells.length > 1 ? bodiesOf(space, solid, part.fragments) : [part];
  const attempt = (choosePlane: PlaneChoice, limits: DecompositionOptions) => {
    const root = new Draft(part);
    root.become(
      'bodies',
      bodies.map((body) => new Draft(body)),
    );
    return { root, ...grow(root, (node) => asvpStep(space, node, choosePlane), limits) };
  };
  let best = attempt(leastCuttingPlane, options);
  if (best.splits > 0 && !best.limit && triangleCount(solid.mesh) <= SECOND_TRY_TRIANGLES) {
    const other = attempt(largestFacePlane, { maxLeaves: best.leaves + 1 });
    if (!other.limit && other.leaves <= best.leaves) best = other;
  }
  return finish('asvp', space, best.root, best.limit);
}

const tooThin = () => new InputError('it is thinner than the tolerance');

function wholePart(space: Space, { mesh, faces }: Solid): Piece {
  const fragments: Fragment[] = [];
  faces.ofTriangle.forEach((face, triangle) => {
    fragments.push(triangleFragment(space.points.positions, pointAt(mesh.triangles, triangle), face));
  });
  const part = pieceOf(space, fragments);
  if (!part) throw tooThin();
  return part;
}

function bodiesOf(space: Space, solid: Solid, fragments: readonly Fragment[]): Piece[] {
  const bodies = findBodies(solid.mesh, solid.shells, solid.tolerance);
  return bodies.flatMap(
    (triangles) =>
      pieceOf(
        space,
        triangles.map((triangle) => fragments[triangle]),
      ) ?? [],
  );
}

/** Takes steps breadth first, so that a tree cut short by a limit still has its coarse shapes. */
function grow(root: Node, step: (node: Node) => void, { maxLeaves = MAX_CONVEX_LEAVES, onProgress }: DecompositionOptions) {
  const effortOf = ({ payload }: Node) => payload.fragments.length * Math.log2(2 + payload.fragments.length);
  const queue = root.kind === 'unfinished' ? [root] : [...root.children];
  let effortLeft = effortOf(root);
  let [leaves, splits, examined, done, share] = [0, 0, 0, 0, 0];
  let limit: Limit | null = null;
  for (; done < queue.length; done++) {
    if (done > 0 && leaves + queue.length - done > maxLeaves) limit = { on: 'leaves', count: maxLeaves };
    if (examined > MAX_FACES_EXAMINED) limit = { on: 'faces', count: MAX_FACES_EXAMINED };
    if (limit) break;
    const node = queue[done];
    step(node);
    examined += node.payload.fragments.length;
    if (node.kind === 'split') splits++;
    else leaves++;
    effortLeft -= effortOf(node);
    for (const child of node.children) {
      if (child.kind !== 'unfinished') continue;
      queue.push(child);
      effortLeft += effortOf(child);
    }
    share = Math.max(share, 1 - effortLeft / effortOf(root));
    onProgress?.(Math.min(1, share), leaves);
  }
  for (const node of [...queue.toReversed(), root]) tidy(node);
  return { leaves, splits, limit };
}

/** Removes what dropped slivers leave behind: empty unions, unions of one, and hulls less nothing. */
function tidy(node: Node): void {
  const isUnion = ({ kind }: Node) => kind === 'split' || kind === 'bodies';
  node.children = node.children.filter((child) => !isUnion(child) || child.children.length > 0);
  if (node.children.length !== 1) return;
  if (isUnion(node)) Object.assign(node, node.children[0]);
  else node.become('convex', []);
}

function describeSplit(space: Space, solid: Piece, plane: Plane): Split {
  const vertex = solid.hull.vertices.find((point) => sideOfPlane(space, plane, point) === 0);
  return {
    planes: [movePlane(plane, space.origin)],
    vertex: vertex === undefined ? null : add(space.points.at(vertex), space.origin),
  };
}

function finish(method: 'asv' | 'asvp', space: Space, root: Node, limit: Limit | null): Decomposition {
  if (root.children.length === 0 && !isLeaf(root) && !isRemainder(root)) throw tooThin();
  const { nodes, payloads } = numberTree(root, (piece, kind) =>
    isLeaf({ kind }) ? piece.hull.volume : meshVolume(meshOfPiece(space, piece)),
  );
  return {
    method,
    nodes,
    converged: !nodes.some(isRemainder),
    limit,
    shapes: convexShapes(space, nodes, payloads, method === 'asv'),
  };
}
