// Names a cut from its real faces, which the part has, and its fictitious ones, where it opens to the outside.
import { vectorArea } from '../geometry/plane.ts';
import { cross, dot, length, negate, normalize, type Vec3 } from '../geometry/vector.ts';
import { isParallel, isSquare } from './face-graph.ts';
import type { Kind, Naming, Profile } from './feature.ts';
import type { Side } from './polytope.ts';
import { profileOfRing, ringOf } from './profile.ts';
import type { Cut } from './separate.ts';

export const UNNAMED: Naming = { kind: 'other', profile: 'other', reason: 'Its faces fit no rule.', axis: null };

export const openingsOf = ({ polytope, planes }: Cut, margin: number): Side[] =>
  polytope.filter(
    ({ plane, corners }) => !planes.includes(plane) && length(vectorArea(corners.flat(), [...corners.keys()])) > 100 * margin ** 2,
  );

/** The direction to which most faces are parallel and about which they close, if there is one. */
function ringAxis(normals: readonly Vec3[]): { axis: Vec3; walls: Vec3[] } | undefined {
  const some = normals.slice(0, 8);
  return some
    .flatMap((a, at) => normals.slice(at + 1, at + 24).flatMap((b) => (length(cross(a, b)) > 0.2 ? [normalize(cross(a, b))] : [])))
    .map((axis) => ({ axis, walls: normals.filter((normal) => Math.abs(dot(normal, axis)) < 0.01) }))
    .sort((a, b) => b.walls.length - a.walls.length)
    .find(({ axis, walls }) => ringOf(walls, axis));
}

/** `isEntered` says whether some other cut breaks into its faces. */
export function classify(cut: Cut, stockAxes: readonly Vec3[], isEntered: boolean, margin: number): Naming {
  const normals = cut.planes.map((plane) => negate(plane.normal));
  const openings = openingsOf(cut, margin).length;
  const ring = ringAxis(normals);
  const profile = ring ? profileOfRing(ring.walls, ring.axis, cut.points) : 'other';
  if (openings === 0 && isEntered) return UNNAMED;
  if (openings === 0) return { kind: 'cavity', profile, axis: ring?.axis ?? null, reason: 'The part encloses it on every side.' };
  if (!ring) return openCut(normals, stockAxes, openings) ?? UNNAMED;
  const { axis, walls } = ring;
  const ends = new Set(normals.filter((normal) => !walls.includes(normal)).map((normal) => Math.sign(dot(normal, axis))));
  const wall = profile === 'round' ? 'A round wall goes' : `${walls.length} walls go`;
  if (ends.size === 0) return { kind: 'passage', profile, axis, reason: `${wall} all round it, and both ends are open.` };
  return ends.size === 1 ? { kind: 'pocket', profile, axis, reason: `${wall} all round it, and a floor closes one end.` } : UNNAMED;
}

function openCut(normals: readonly Vec3[], stockAxes: readonly Vec3[], openings: number): Naming | null {
  const square = normals.filter((normal) => stockAxes.some((axis) => isParallel(axis, normal)));
  const oblique = normals.filter((normal) => !square.includes(normal));
  const facing = normals.some((a) => normals.some((b) => dot(a, b) < 0 && isParallel(a, b)));
  const through = stockAxes.find((axis) => normals.every((normal) => isSquare(normal, axis))) ?? null;
  const named = (kind: Kind, profile: Profile, reason: string, axis = through): Naming => ({ kind, profile, reason, axis });
  if (oblique.length === 0) {
    if (square.length === 2 && !facing)
      return named('through-step', 'rectangular', 'A floor and a wall run along a whole edge of the stock.');
    if (square.length === 3 && !facing) return named('blind-step', 'rectangular', 'Three square faces take a corner of the stock.');
    if (square.length === 3) return named('through-slot', 'rectangular', 'Two facing walls and a floor run right through.');
    return square.length === 4
      ? named('blind-slot', 'rectangular', 'Two facing walls, a floor and an end leave it open on two sides.')
      : null;
  }
  if (through && normals.length === 1) return named('chamfer', 'slanted', 'One oblique face takes off an edge of the stock.');
  if (through && oblique.length === 2 && square.length === 0)
    return named('through-slot', 'triangular', 'Two oblique walls meet in a V that runs right through.');
  if (through && normals.length > 2 && openings === 3)
    return named('through-slot', 'other', 'Its walls run right through, and it opens on one side.');
  if (square.length !== 1 || !oblique.every((normal) => isSquare(normal, square[0]))) return null;
  const [floor] = square;
  if (oblique.length === 1 && openings <= 3)
    return named('blind-step', 'triangular', 'A floor and one oblique wall take a corner of the stock.', floor);
  if (oblique.length === 1)
    return named('through-step', 'slanted', 'A floor and one oblique wall run along a whole edge of the stock.', floor);
  if (oblique.length > 2) return null;
  return openings > 2
    ? named('through-step', 'two-sided', 'A floor and two oblique walls run along a whole edge of the stock.', floor)
    : named('blind-slot', 'triangular', 'Two oblique walls meet in a V that stops at a floor.', floor);
}
