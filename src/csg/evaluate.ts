import type { Manifold } from 'manifold-3d';
import { combine } from '../evm/booleans.ts';
import { meshOfEvm } from '../evm/boundary.ts';
import { distinctValues, type Evm, emptyEvm, evmFromCorners } from '../evm/evm.ts';
import { evmOfSolid } from '../evm/from-solid.ts';
import { type Bounds, boundsOf, centreOf, cornersOf, diagonalOf, EMPTY_BOUNDS, enclose, isEmptyBox } from '../geometry/bounds.ts';
import { InputError } from '../geometry/input-error.ts';
import { EMPTY_MESH, type Mesh, mapMesh, mapPoints } from '../geometry/mesh.ts';
import { frameOf, isQuarterTurned, type Pose, toInner, toOuter } from '../geometry/pose.ts';
import { lowerBound } from '../geometry/sorted-keys.ts';
import { AXES, add, lerp, scale, type Vec2 } from '../geometry/vector.ts';
import { buildSolid, requireSolid, type Solid } from '../solid/solid.ts';
import { BooleanBench, homogenised, loadManifold } from './general-booleans.ts';
import { primitiveMesh } from './primitive-mesh.ts';
import type { Shape, Step } from './shape.ts';
import { whyInvalid } from './validate.ts';

/** An evaluated part. An orthogonal one is also held as an EVM. */
export interface Body {
  readonly solid: Solid;
  readonly evm: Evm | null;
}

export type OpenFile = (shape: Extract<Shape, { kind: 'file' }>) => Body | Promise<Body>;

export const bodyOfSolid = (solid: Solid): Body => ({ solid, evm: evmOfSolid(solid) });
export const bodyOfEvm = (evm: Evm): Body => ({ solid: buildSolid(meshOfEvm(evm)), evm });

/** A result so far: exact while all is orthogonal, and a two-manifold mesh from then on. `rough` ones come from files. */
type Value = { readonly evm: Evm } | { readonly mesh: Mesh; readonly rough: boolean };

/** Evaluates a CSG tree: through the EVM as long as every operand is orthogonal, and through manifold-3d after that. */
export async function evaluate(steps: readonly Step[], openFile: OpenFile): Promise<Body> {
  const [first] = steps;
  if (
    steps.length === 1 &&
    first.shape.kind === 'file' &&
    [...first.pose.position, ...first.pose.rotation].every((value) => value === 0)
  ) {
    return openFile(first.shape);
  }
  const value = await evaluateSteps(steps, openFile);
  if (isEmptyBox(boundsOfValue(value))) throw new InputError('nothing would be left of the part');
  return 'evm' in value ? bodyOfEvm(value.evm) : bodyOfSolid(requireSolid(buildSolid(value.mesh)));
}

const boundsOfValue = (value: Value) => boundsOf('evm' in value ? value.evm.coordinates : value.mesh.positions);

async function evaluateSteps(steps: readonly Step[], openFile: OpenFile): Promise<Value> {
  const operands: Value[] = [];
  let reach = EMPTY_BOUNDS;
  for (const [at, step] of steps.entries()) {
    const problem = whyInvalid(step, at === 0);
    if (problem) throw new InputError(steps.length > 1 ? `step ${at + 1}: ${problem}` : problem);
    operands.push(place(await shapeValue(step, reach, openFile), step.pose));
    if (step.shape.kind !== 'halfspace') reach = enclose(reach, boundsOfValue(operands[at]));
  }
  const operationAt = (at: number) => (at === 0 ? 'union' : steps[at].operation);
  let evm = emptyEvm(3);
  let at = 0;
  for (let operand = operands[0]; operand && 'evm' in operand; operand = operands[++at]) {
    evm = combine(evm, snapTo(evm, operand.evm), operationAt(at));
  }
  if (at === steps.length) return { evm };
  if (steps.length === 1) return operands[0];
  if (isEmptyBox(reach)) return { evm: emptyEvm(3) };

  const rough = operands.some((operand) => 'rough' in operand && operand.rough);
  const bench = new BooleanBench(await loadManifold(), reach);
  try {
    // Faces meant to coincide differ by rounding unless they lie across an axis. A tool grown by a little more than
    // that leaves no skin over a cut and no crack under a boss.
    const growth = diagonalOf(reach) * (rough ? 1e-6 : 1e-10);
    const solidOf = (value: Value, grows: boolean): Manifold => {
      const mesh = manifoldMesh(value);
      return mesh.triangles.length ? bench.solidOf(grows ? grown(mesh, growth) : mesh) : bench.unite([]);
    };
    let result = solidOf({ evm }, false);
    for (; at < steps.length; at++) {
      const grows = at > 0 && (rough || !('evm' in operands[at])) && ['union', 'difference'].includes(operationAt(at));
      result = bench.combine(result, solidOf(operands[at], grows), operationAt(at));
    }
    return { mesh: tidied(bench.meshOf(result, 4 * growth), diagonalOf(reach)), rough };
  } finally {
    bench.dispose();
  }
}

function manifoldMesh(value: Value): Mesh {
  if ('mesh' in value) return value.mesh;
  return value.evm.coordinates.length ? homogenised(buildSolid(meshOfEvm(value.evm))) : EMPTY_MESH;
}

function grown(mesh: Mesh, by: number): Mesh {
  const box = boundsOf(mesh.positions);
  return mapMesh(mesh, (point) => lerp(centreOf(box), point, 1 + (2 * by) / diagonalOf(box)));
}

/** Puts coordinates that are a hair off a round number back on it. */
function tidied(mesh: Mesh, size: number): Mesh {
  const perUnit = 10 ** (5 - Math.floor(Math.log10(size)));
  const tidy = (value: number) =>
    Math.abs(Math.round(value * perUnit) / perUnit - value) < 2e-10 * size ? Math.round(value * perUnit) / perUnit : value;
  return { ...mesh, positions: mesh.positions.map(tidy) };
}

const isOrthogonalLoop = (loop: readonly Vec2[]) =>
  loop.every(([x, y], at) => x === loop.at(at - 1)?.[0] || y === loop.at(at - 1)?.[1]);

/** The step's shape in its own frame. A half-space is as much of it as can meet anything within `reach`. */
async function shapeValue({ shape, pose }: Step, reach: Bounds, openFile: OpenFile): Promise<Value> {
  const boxes = (list: readonly Bounds[]) => ({ evm: evmFromCorners(list.flatMap((box) => cornersOf(box).flat())) });
  switch (shape.kind) {
    case 'group':
      return evaluateSteps(shape.steps, openFile);
    case 'file': {
      const { solid, evm } = await openFile(shape);
      return evm ? { evm } : { mesh: homogenised(requireSolid(solid)), rough: true };
    }
    case 'halfspace': {
      if (isEmptyBox(reach)) return boxes([]);
      const [x, y, z] = toInner(frameOf(pose), centreOf(reach));
      const size = Math.ceil(diagonalOf(reach));
      return boxes([{ min: [x - size, y - size, 0], max: [x + size, y + size, Math.max(0, z) + size] }]);
    }
    case 'cubes': {
      const cells = [...new Map(shape.cells.map((cell) => [cell.join(), cell])).values()];
      return boxes(cells.map((cell) => ({ min: scale(cell, shape.side), max: scale(add(cell, [1, 1, 1]), shape.side) })));
    }
    case 'box':
      return boxes([{ min: [0, 0, 0], max: shape.size }]);
    case 'extrusion':
      if (![shape.outer, ...shape.holes].every(isOrthogonalLoop)) break;
      return {
        evm: evmFromCorners(
          [shape.outer, ...shape.holes].flatMap((loop) => turningCorners(loop).flatMap(([x, y]) => [x, y, 0, x, y, shape.height])),
        ),
      };
  }
  return { mesh: primitiveMesh(shape), rough: false };
}

const turningCorners = (loop: readonly Vec2[]) =>
  loop.filter(([x], at) => (x === loop.at(at - 1)?.[0]) !== (x === loop[(at + 1) % loop.length][0]));

function place(value: Value, pose: Pose): Value {
  const frame = frameOf(pose);
  if ('evm' in value && isQuarterTurned(pose)) {
    const moved = mapPoints(Float64Array.from(value.evm.coordinates), (point) => toOuter(frame, point));
    // 0.1 + 0.2 is meant to be 0.3.
    return { evm: evmFromCorners(Array.from(moved, (coordinate) => Number(coordinate.toPrecision(15)))) };
  }
  return { mesh: mapMesh(manifoldMesh(value), (point) => toOuter(frame, point)), rough: 'rough' in value && value.rough };
}

/** The EVM only compares coordinates, so those of a tool that differ from the part's by rounding alone are made equal. */
function snapTo(part: Evm, tool: Evm): Evm {
  if (part.coordinates.length === 0) return tool;
  const reach = 2e-7 * diagonalOf(boundsOf(part.coordinates));
  const known = AXES.map((axis) => distinctValues(part.coordinates, 3, axis));
  const snapped = tool.coordinates.map((value, at) => {
    const nearest = known[at % 3][lowerBound(known[at % 3], value - reach)];
    return nearest <= value + reach ? nearest : value;
  });
  return snapped.every((value, at) => value === tool.coordinates[at]) ? tool : evmFromCorners(snapped);
}
