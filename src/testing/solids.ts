import { evaluate } from '../csg/evaluate.ts';
import type { Step } from '../csg/shape.ts';
import { box, cut, placed } from '../csg/steps.ts';
import { type Mesh, mapMesh } from '../geometry/mesh.ts';
import { frameOf, toOuter } from '../geometry/pose.ts';
import { seededRandom } from '../geometry/random.ts';
import { byAxis, pointAt } from '../geometry/vector.ts';
import type { Solid } from '../solid/solid.ts';

export const solidOf = async (steps: readonly Step[]): Promise<Solid> =>
  (await evaluate(steps, () => Promise.reject(new Error('there are no files here')))).solid;

/** A copy in some general orientation, rounded to single precision as an STL file would be. */
export function turned(mesh: Mesh, seed: number): Mesh {
  const random = seededRandom(seed);
  const frame = frameOf({ position: byAxis(() => random()), rotation: byAxis(() => 360 * random()) });
  return mapMesh(mesh, (point) => byAxis((axis) => Math.fround(toOuter(frame, point)[axis])));
}

/** A block with slanted boxes, prisms and cones cut from it and joined to it. */
export function randomMachinedPart(seed: number, features: number): Step[] {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const feature = (): Step => {
    const round = { radius: between(1, 3), height: between(3, 14), sides: 3 + Math.floor(6 * random()) };
    const kind = (['box', 'prism', 'pyramid'] as const)[Math.floor(3 * random())];
    const shape = kind === 'box' ? { kind, size: byAxis(() => between(2, 8)) } : { kind, ...round };
    const step = placed(
      shape,
      byAxis(() => between(0, 9)),
      byAxis(() => (random() < 0.5 ? 0 : between(0, 360))),
    );
    return random() < 0.75 ? cut(step) : step;
  };
  return [box([0, 0, 0], [12, 10, 8]), ...Array.from({ length: features }, feature)];
}

/** Whether each directed edge, taken by coordinates, is matched by as many that run the other way. */
export function isWatertight({ positions, triangles }: Mesh): boolean {
  const balance = new Map<string, number>();
  triangles.forEach((vertex, at) => {
    const [from, to] = [vertex, triangles[at % 3 === 2 ? at - 2 : at + 1]].map((point) => pointAt(positions, point).join());
    balance.set(`${from} ${to}`, (balance.get(`${from} ${to}`) ?? 0) + 1);
    balance.set(`${to} ${from}`, (balance.get(`${to} ${from}`) ?? 0) - 1);
  });
  return [...balance.values()].every((count) => count === 0);
}
