// The paper's TGMap (section 3.9.1): which border nodes each face answers for, and which faces lie near a place.
import { type Bounds, boundsOf, boxContains } from '../geometry/bounds.ts';
import type { Plane } from '../geometry/plane.ts';
import { AXES, byAxis, dominantAxis, dot, type Vec3 } from '../geometry/vector.ts';
import { everyStab, faceMeetsCube } from './face-geometry.ts';
import type { PlaneSolid } from './plane-solid.ts';

/** Faces are filed in cubes of this many cells. */
const BUCKET = 4;

const keyOf = (x: number, y: number, z: number) => ((z + 4) * 1024 + y + 4) * 1024 + x + 4;

const boundsOfFace = (solid: PlaneSolid, face: number): Bounds => boundsOf(solid.sides[face].flatMap(solid.start));

export class NodeMap {
  /** The centres of each face's nodes. One node is one object, whichever faces share it. */
  readonly nodesOf: (readonly Vec3[])[];
  readonly #solid: PlaneSolid;
  readonly #buckets = new Map<number, number[]>();

  /** Starts from the orthogonal solid, whose faces have a vertex or a cell's centre line in each of their nodes, or an edge. */
  constructor(solid: PlaneSolid) {
    this.#solid = solid;
    const centres = new Map<number, Vec3>();
    this.nodesOf = solid.sides.map((sides, face) => {
      const nodes = new Set<Vec3>();
      const add = (point: ArrayLike<number>) => {
        const [x, y, z] = [Math.floor(point[0]), Math.floor(point[1]), Math.floor(point[2])];
        const centre = centres.get(keyOf(x, y, z)) ?? [x + 0.5, y + 0.5, z + 0.5];
        centres.set(keyOf(x, y, z), centre);
        return nodes.add(centre);
      };
      for (const side of sides) {
        const [a, b] = [solid.start(side), solid.end(side)];
        const axis = dominantAxis(byAxis((k) => b[k] - a[k]));
        for (let at = Math.floor(Math.min(a[axis], b[axis])); at < Math.max(a[axis], b[axis]); at++) add(a.with(axis, at));
      }
      const bounds = boundsOfFace(solid, face);
      everyStab(solid, face, bounds, 1, (point) => Boolean(add(point)));
      this.file(face, bounds);
      return [...nodes];
    });
  }

  /** Files a face wherever its plane passes through the box. Entries that go stale do no harm. */
  file(face: number, within: Bounds): void {
    forEachBucket(within, this.#solid.planes[face], (key) => {
      const faces = this.#buckets.get(key);
      if (!faces) this.#buckets.set(key, [face]);
      else if (!faces.includes(face))
        this.#buckets.set(key, [...faces.filter((other) => this.#solid.sides[other].length > 0), face]);
    });
  }

  facesNear(face: number, within: Bounds): Set<number> {
    const near = new Set<number>();
    forEachBucket(within, this.#solid.planes[face], (key) => {
      for (const other of this.#buckets.get(key) ?? []) if (this.#solid.sides[other].length > 0) near.add(other);
    });
    return near;
  }

  /**
   * After a change within a box, finds a face for each node that its own no longer reaches. Fails if there is none among
   * the changed faces, the first of which is the merged one.
   */
  reassign(changed: readonly number[], absorbed: readonly number[], within: Bounds, reach: number): boolean {
    const solid = this.#solid;
    const reaches = (face: number, node: Vec3) => faceMeetsCube(solid, face, node, reach);
    const orphans = new Set(absorbed.flatMap((face) => this.nodesOf[face]));
    const kept = changed.map((face) =>
      this.nodesOf[face].filter((node) => !boxContains(within, node, reach) || reaches(face, node) || !orphans.add(node)),
    );
    const adopted = changed.map((): Vec3[] => []);
    for (const node of orphans) {
      const heir = changed.findIndex((face) => reaches(face, node));
      if (heir < 0) return false;
      adopted[heir].push(node);
    }
    changed.forEach((face, at) => {
      const isNear = (node: Vec3) => boxContains(within, node, reach);
      const known = new Set(adopted[at].length > 0 ? kept[at].filter(isNear) : []);
      this.nodesOf[face] = kept[at].concat(adopted[at].filter((node) => !known.has(node)));
    });
    for (const face of absorbed) this.nodesOf[face] = [];
    return true;
  }
}

function forEachBucket({ min, max }: Bounds, { normal, offset }: Plane, visit: (key: number) => void): void {
  const [low, high] = [min, max].map((corner, end) => AXES.map((axis) => Math.floor(corner[axis] / BUCKET + (end - 0.5) * 1e-6)));
  const w = dominantAxis(normal);
  const [u, v] = [(w + 1) % 3, (w + 2) % 3];
  const slack = (Math.abs(normal[u]) + Math.abs(normal[v])) / Math.abs(2 * normal[w]) + 1e-6;
  const at: [number, number, number] = [0, 0, 0];
  for (at[u] = low[u]; at[u] <= high[u]; at[u]++) {
    for (at[v] = low[v]; at[v] <= high[v]; at[v]++) {
      at[w] = 0;
      const height = (offset / BUCKET - dot(normal, at) - (normal[u] + normal[v]) / 2) / normal[w];
      for (at[w] = Math.max(low[w], Math.floor(height - slack)); at[w] <= Math.min(high[w], height + slack); at[w]++)
        visit(keyOf(...at));
    }
  }
}
