// Form features: volumes joined to the part first, then the stock's deficiency, parted into the volumes cut from it.
import { InputError } from '../geometry/input-error.ts';
import { meshVolume, pointsOf, triangleCount } from '../geometry/mesh.ts';
import { heightAbove } from '../geometry/plane.ts';
import { add, along, dot, negate, normalize, scale, type Vec3 } from '../geometry/vector.ts';
import { windingCounter } from '../geometry/winding.ts';
import { requireSolid, type Solid } from '../solid/solid.ts';
import { classify, openingsOf } from './classify.ts';
import { dimensionsOf } from './dimensions.ts';
import { areBelow, extentAlong, type FaceNode, faceGraphOf, isParallel, SLANT } from './face-graph.ts';
import type { Feature, FeatureModel, Naming } from './feature.ts';
import { featuresOfLeftOver } from './left-over.ts';
import { leftOver } from './machine.ts';
import { cornersOfPolytope, cutBy, meshOfPolytope, polytopeOf } from './polytope.ts';
import { profileOfRing } from './profile.ts';
import { type Protrusion, protrusionsOf } from './protrusions.ts';
import { type Cut, Separator } from './separate.ts';
import { boxAround, type Stock, stockOf } from './stock.ts';

const MOST_FACES = 20_000;
/** Machined parts are mostly quadrilaterals and larger faces; a scan is nearly all lone triangles. */
const ORGANIC = { faces: 500, trianglesPerFace: 1.15 };
/** A protrusion this many times longer than wide is a rib. */
const RIB_RATIO = 4;

/** A feature that knows the faces of its possible parents, and not yet their place in the list. */
type Draft = Omit<Feature, 'parent' | 'volume'> & { readonly parentFaces: readonly number[] };

function refuseUnsuited({ faces, mesh }: Solid): void {
  if (faces.count > MOST_FACES)
    throw new InputError(
      `it has ${faces.count.toLocaleString('en')} faces, and features are sought in parts of up to ${MOST_FACES.toLocaleString('en')}`,
    );
  if (faces.count > ORGANIC.faces && triangleCount(mesh) < ORGANIC.trianglesPerFace * faces.count)
    throw new InputError('its surface is free-form, with hardly a flat face, so it has no machining features');
}

export async function extractFeatures(solid: Solid): Promise<FeatureModel> {
  refuseUnsuited(requireSolid(solid));
  const margin = 2 * solid.tolerance;
  const graph = faceGraphOf(solid);
  const protrusions = protrusionsOf(solid, graph, margin);
  const points = pointsOf(solid.mesh);
  const isJoined = (point: Vec3) =>
    protrusions.some(({ base, contains }) => heightAbove(graph[base].plane, point) > margin && contains(point));
  const stock = stockOf(
    graph,
    points.filter((point) => !isJoined(point)),
    margin,
  );
  const joinedFaces = new Set(protrusions.flatMap((protrusion) => protrusion.faces));
  const free = new Set([...graph.keys()].filter((face) => !stock.faces.has(face) && !joinedFaces.has(face)));
  const separator = new Separator(solid, graph, free, margin);
  const whole = polytopeOf(boxAround(points, stock.axes), points);
  const cuts = separator.cuts((group) =>
    stock.polytope.every(({ plane }) => areBelow(group.points, plane, 2 * margin)) ? stock.polytope : whole,
  );
  const windingAt = windingCounter(solid.mesh.positions, solid.mesh.triangles);
  // A sliver of a face beside a boss may have only material in front of its plane.
  const isEmpty = ({ polytope }: Cut) => {
    const corners = cornersOfPolytope(polytope);
    const middle = scale(corners.reduce(add), 1 / corners.length);
    return windingAt(middle) === 0 || isJoined(middle);
  };
  const named = inOrder([
    ...protrusions.map((protrusion) => draftOfProtrusion(protrusion, graph)),
    ...cuts.filter(isEmpty).flatMap((cut) => draftOfCut(cut, separator.mouthsOf(cut), graph, stock, margin) ?? []),
  ]);
  const stockMesh = meshOfPolytope(stock.polytope, margin);
  for (const feature of named) for (const face of feature.faces) free.delete(face);
  // Where the named volumes account for everything, the general Booleans are spared.
  const unexplained = named.reduce((sum, { sign, volume }) => sum + sign * volume, meshVolume(stockMesh)) - solid.volume;
  const rest =
    free.size > 0 || Math.abs(unexplained) > margin * solid.area
      ? featuresOfLeftOver(await leftOver(stockMesh, named, solid, margin), solid, graph, free, margin).map((feature) => ({
          ...feature,
          parent: named.findIndex(({ faces }) => feature.faces.length > 0 && opensInto(feature, faces, graph)),
        }))
      : [];
  return { stock: { kind: stock.kind, mesh: stockMesh }, features: [...named, ...rest] };
}

function draftOfProtrusion({ base, walls, faces, mesh }: Protrusion, graph: readonly FaceNode[]): Draft {
  const axis = graph[base].plane.normal;
  const normals = walls.map((wall) => graph[wall].plane.normal).map((normal) => normalize(along(normal, axis, -dot(normal, axis))));
  const corners = pointsOf(mesh);
  const boss: Naming = {
    kind: 'boss',
    profile: walls.some((wall) => walls.some((other) => graph[wall].concave.has(other)))
      ? 'other'
      : profileOfRing(normals, axis, corners),
    axis,
    reason: 'Its walls rise from the middle of a face, and go all round it.',
  };
  const dimensions = dimensionsOf(boss, corners, axis, normals, 'height');
  const isRib = (dimensions.length ?? 0) >= RIB_RATIO * (dimensions.width ?? 1);
  const naming: Naming = isRib
    ? { ...boss, kind: 'rib', reason: `It rises from a face, and is at least ${RIB_RATIO} times as long as wide.` }
    : boss;
  return {
    ...naming,
    sign: 1,
    mesh,
    faces,
    dimensions,
    approaches: [negate(axis)],
    parentFaces: [base],
  };
}

function draftOfCut(cut: Cut, mouths: readonly number[], graph: readonly FaceNode[], stock: Stock, margin: number): Draft | null {
  const naming = classify(
    cut,
    stock.axes,
    cut.faces.some((face) => graph[face].convex.size > 0),
    margin,
  );
  const { kind, axis } = naming;
  const isCountersink = kind === 'chamfer' && naming.profile !== 'slanted';
  const isHole = axis && (kind === 'passage' || kind === 'pocket' || isCountersink);
  // A hole in a floor starts at that floor.
  const floors = isHole ? mouths.filter((face) => !stock.faces.has(face) && isParallel(graph[face].plane.normal, axis)) : [];
  const ends = [1, -1].flatMap(
    (way) => floors.map((face) => graph[face].plane).find((plane) => axis && way * dot(plane.normal, axis) > 0) ?? [],
  );
  const isBeyond = (plane: (typeof ends)[number]) => !areBelow(cornersOfPolytope(cut.polytope), plane, margin);
  const polytope = ends.some(isBeyond) ? cutBy(cut.polytope, ends.filter(isBeyond)) : cut.polytope;
  const corners = cornersOfPolytope(polytope);
  if (polytope.length < 4 || polytope.some(({ plane }) => extentAlong(corners, plane.normal) < 4 * margin)) return null;
  const ways = isHole ? [axis, negate(axis)] : openingsOf(cut, margin).map(({ plane }) => negate(plane.normal));
  const meetsNoBack = (way: Vec3) => cut.planes.every(({ normal }) => dot(normal, way) > -5 * SLANT);
  // The first way in is through a hole's parent, else from above; for other cuts it is the shallowest.
  const costOf = (way: Vec3) =>
    isHole ? way[2] - 2 * Number(floors.some((face) => dot(graph[face].plane.normal, way) < 0)) : extentAlong(corners, way);
  const approaches = ways.filter(meetsNoBack).sort((a, b) => costOf(a) - costOf(b));
  const normals = [...cut.planes.map((plane) => plane.normal), ...(isHole ? [] : stock.axes)];
  const dimensions = dimensionsOf(naming, isHole ? cut.points : corners, approaches[0] ?? stock.axes[2], normals, 'depth');
  return {
    ...naming,
    sign: -1,
    mesh: meshOfPolytope(polytope, margin),
    faces: cut.faces,
    dimensions,
    approaches,
    parentFaces: isHole ? floors : mouths.filter((face) => cut.faces.every((own) => graph[own].convex.has(face))),
  };
}

/** Parents before their children, and otherwise cuts before joins, and the largest first. */
function inOrder(drafts: readonly Draft[]): Feature[] {
  const volumes = new Map(drafts.map((draft) => [draft, meshVolume(draft.mesh)]));
  const ownerOf = new Map(drafts.flatMap((draft) => draft.faces.map((face) => [face, draft])));
  const placeOf = new Map<Draft, number>();
  const features: Feature[] = [];
  const place = (draft: Draft): number => {
    if (placeOf.has(draft)) return placeOf.get(draft) ?? -1;
    placeOf.set(draft, -1);
    const { parentFaces, ...feature } = draft;
    const parents = parentFaces.flatMap((face) => ownerOf.get(face) ?? []).map(place);
    placeOf.set(draft, features.length);
    return features.push({ ...feature, volume: volumes.get(draft) ?? 0, parent: Math.max(-1, ...parents) }) - 1;
  };
  for (const draft of drafts.toSorted((a, b) => a.sign - b.sign || (volumes.get(b) ?? 0) - (volumes.get(a) ?? 0))) place(draft);
  return features;
}

/** Whether one of the faces lies across the feature's mouth. */
function opensInto(
  { faces: own, axis }: Pick<Feature, 'faces' | 'axis'>,
  faces: readonly number[],
  graph: readonly FaceNode[],
): boolean {
  return faces.some(
    (face) => axis && isParallel(graph[face].plane.normal, axis) && own.some((wall) => graph[wall].convex.has(face)),
  );
}
