import type { ConvexBody } from '../../geometry/convex-body.ts';
import { compactMesh, EMPTY_MESH, type Mesh, mapMesh } from '../../geometry/mesh.ts';
import { fan } from '../../geometry/triangulate.ts';
import { add } from '../../geometry/vector.ts';
import { FaceTag, joinTagged, type NodeShapes, type TaggedMesh, type TreeNode, taggedAs } from '../tree.ts';
import { deficiencyOf, hullsCoincide, looksOutward } from './deficiency.ts';
import { fragmentsOf, tagFaces } from './face-tags.ts';
import { fictitiousFaces, missingEdges } from './fictitious-faces.ts';
import type { Fragment } from './fragment.ts';
import { joinPieces, type Piece, type Space } from './space.ts';

const inPartFrame = (space: Space, triangles: readonly number[]): Mesh =>
  mapMesh(compactMesh(space.points.positions, triangles), (point) => add(point, space.origin));

/** The closed boundary of the region of `hull` behind the given faces. */
function close(space: Space, hull: ConvexBody, onHull: readonly Fragment[], internal: readonly Fragment[]): TaggedMesh {
  const [outer, inner] = [onHull, internal].map((fragments) => fragments.flatMap(({ corners }) => fan(corners)));
  const real = outer.concat(inner);
  const triangles = real.concat(fictitiousFaces(space, hull, real));
  const tags = new Uint8Array(triangles.length / 3).fill(FaceTag.fictitious);
  tags.fill(FaceTag.internal, 0, real.length / 3).fill(FaceTag.hull, 0, outer.length / 3);
  return { ...inPartFrame(space, triangles), tags };
}

export function meshOfPiece(space: Space, { fragments, hull, hullFaces }: Piece): TaggedMesh {
  const tagged = tagFaces(space, hull, fragments, 'empty');
  // The inner wall of a film along the hull would turn the rim inside out, unless there is no rim at all.
  const closed = missingEdges(fragments.flatMap(({ corners }) => fan(corners))).length === 0;
  const onHull = tagged.hullFaces.concat(hullFaces).filter((fragment) => closed || looksOutward(hull, fragment));
  return close(space, hull, onHull, fragmentsOf(tagged.sheets));
}

export const hullOfPiece = (space: Space, { hull }: Piece): Mesh => inPartFrame(space, hull.triangles);

export function convexShapes(
  space: Space,
  nodes: readonly TreeNode[],
  pieceAt: (node: number) => Piece,
  oneSeries: boolean,
): NodeShapes {
  const hull = (node: number) => hullOfPiece(space, pieceAt(node));
  const deficiency = (node: number) => (nodes[node].kind === 'hull' ? [] : deficiencyOf(space, pieceAt(node)).pieces);
  return {
    hull,
    solid: (node) => (nodes[node].kind === 'hull' ? taggedAs(hull(node), FaceTag.hull) : meshOfPiece(space, pieceAt(node))),
    deficiency: (node) => joinTagged(deficiency(node).map((piece) => close(space, piece.hull, [], piece.fragments))),
    deficiencyHull(node) {
      const all = deficiency(node);
      const widest = oneSeries
        ? joinPieces(space, all)
        : (all.find((piece) => hullsCoincide(space, pieceAt(node).hull, piece.hull)) ?? all[0]);
      return widest ? hullOfPiece(space, widest) : EMPTY_MESH;
    },
  };
}
