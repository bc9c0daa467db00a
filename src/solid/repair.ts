import { triangleCount } from '../geometry/mesh.ts';
import { type Facets, withoutTriangles } from './facets.ts';
import {
  edgesWhere,
  type HalfEdges,
  halfEdgesOf,
  nextInTriangle,
  oddHalfEdges,
  triangleOf,
  twinsOf,
  usesOf,
} from './half-edges.ts';
import { findContraryTriangles, findInsideOutTriangles, flipTriangles } from './orient.ts';
import { closeTJunctions, weldSeams } from './seams.ts';
import { findShells, type Shell } from './shells.ts';

export type FlawKind = 'degenerate' | 'repeated' | 'gap' | 't-junction' | 'flipped' | 'inside-out' | 'open' | 'one-sided';

export interface Flaw {
  readonly kind: FlawKind;
  readonly count: number;
}

export interface Surface {
  readonly mesh: Facets;
  readonly halfEdges: HalfEdges;
  readonly twins: Int32Array;
  readonly shells: readonly Shell[];
  readonly flaws: readonly Flaw[];
}

/** Mends what can be mended without changing the shape by more than the tolerance. Equal vertices must be welded already. */
export function repairSurface(facets: Facets, tolerance: number): Surface {
  const counts = new Map<FlawKind, number>();
  const note = (kind: FlawKind, count: number) => count > 0 && counts.set(kind, (counts.get(kind) ?? 0) + count);
  const collapsed = findCollapsedTriangles(facets);
  note('degenerate', collapsed.length);
  let mesh = withoutTriangles(facets, collapsed);
  let halfEdges = halfEdgesOf(mesh);
  const mend = (kind: FlawKind, found: readonly number[], mended: () => Facets) => {
    if (found.length === 0) return;
    note(kind, found.length);
    mesh = mended();
    halfEdges = halfEdgesOf(mesh);
  };
  const dropRepeated = () => {
    const repeated = findRepeatedTriangles(mesh, halfEdges);
    mend('repeated', repeated, () => withoutTriangles(mesh, repeated));
  };

  dropRepeated();
  for (const [kind, close] of [['gap', weldSeams] as const, ['t-junction', closeTJunctions] as const]) {
    const open = oddHalfEdges(halfEdges);
    if (open.length === 0) break;
    const [closer, vertices] = close(mesh, halfEdges, open, tolerance);
    mend(kind, vertices, () => withoutTriangles(closer, findCollapsedTriangles(closer)));
    dropRepeated();
  }
  const contrary = findContraryTriangles(mesh, halfEdges);
  mend('flipped', contrary, () => flipTriangles(mesh, contrary));

  let twins = twinsOf(mesh, halfEdges);
  let shells = findShells(mesh, twins);
  const insideOut = findInsideOutTriangles(mesh, shells, tolerance);
  if (insideOut.length > 0) {
    mend('inside-out', insideOut, () => flipTriangles(mesh, insideOut));
    twins = twinsOf(mesh, halfEdges);
    shells = findShells(mesh, twins);
  }
  const open = oddHalfEdges(halfEdges).length;
  note('open', open);
  if (open === 0) note('one-sided', Math.ceil(twins.filter((twin) => twin < 0).length / 2));
  return { mesh, halfEdges, twins, shells, flaws: [...counts].map(([kind, count]) => ({ kind, count })) };
}

function findCollapsedTriangles({ triangles }: Facets): number[] {
  const collapsed: number[] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    if (triangles[at] === triangles[at + 1] || triangles[at + 1] === triangles[at + 2] || triangles[at + 2] === triangles[at]) {
      collapsed.push(at / 3);
    }
  }
  return collapsed;
}

/** Surplus copies of a triangle. Copies that face each other are a wall between two bodies, and cancel. */
function findRepeatedTriangles(mesh: Facets, edges: HalfEdges): number[] {
  const apexOf = (halfEdge: number) => mesh.triangles[nextInTriangle(nextInTriangle(halfEdge))];
  const surplus = new Set<number>();
  const walls = new Set<number>();
  const crowded = edgesWhere(edges, (uses) => uses.length > 2);
  const lonePairs = [...edges.ring.keys()].filter((use) => edges.ring[use] > use && apexOf(use) === apexOf(edges.ring[use]));
  for (const first of [...crowded, ...lonePairs]) {
    const byApex = new Map<number, number[]>();
    for (const use of usesOf(edges, first).sort((a, b) => a - b)) {
      if (!byApex.get(apexOf(use))?.push(use)) byApex.set(apexOf(use), [use]);
    }
    for (const copies of byApex.values()) {
      const alike = copies.filter((use) => edges.from[use] === edges.from[copies[0]]).length;
      const kept = 2 * alike >= copies.length ? copies[0] : copies.find((use) => edges.from[use] !== edges.from[copies[0]]);
      for (const use of copies) if (use !== kept) surplus.add(triangleOf(use));
      if (2 * alike === copies.length) walls.add(triangleOf(copies[0]));
    }
  }
  // A surface saved double-sided is all walls; it keeps one side.
  return surplus.size + walls.size === triangleCount(mesh) ? [...surplus] : [...surplus, ...walls];
}

export function describeFlaw({ kind, count }: Flaw): string {
  const some = (one: string, many: string) => `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
  const triangles = some('triangle', 'triangles');
  switch (kind) {
    case 'degenerate':
      return `dropped ${triangles} with no area`;
    case 'repeated':
      return `dropped ${some('repeated triangle', 'repeated triangles')}`;
    case 'gap':
      return `welded ${some('vertex', 'vertices')} that nearly met another`;
    case 't-junction':
      return `closed ${some('T-junction', 'T-junctions')}`;
    case 'flipped':
      return `turned ${triangles} that faced the wrong way`;
    case 'inside-out':
      return `turned ${triangles} of an inside-out shell`;
    case 'open':
      return `the surface is open: ${some('edge lacks', 'edges lack')} a face on one side`;
    case 'one-sided':
      return `the surface has no consistent outside: its faces disagree at ${some('edge', 'edges')}`;
  }
}
