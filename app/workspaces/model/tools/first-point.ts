import type { Vec2 } from '../../../../src/geometry/vector.ts';
import type { Hit, Pointer } from '../../../viewport/picking.ts';
import { GROUND, inWorld, pointOn, type WorkPlane, workPlaneOf } from '../work-plane.ts';
import type { Stage } from './stage.ts';

/** Once the pointer is this many pixels into a face, that is the face meant. */
const DECIDING_PIXELS = 20;

type Next = (plane: WorkPlane, point: Vec2) => Stage;

const sameFace = (a: Hit | null, b: Hit | null) => a?.part.id === b?.part.id && a?.face === b?.face;

/** A slot is begun on an edge, where two faces meet. Which was meant shows only when the pointer moves on into one. */
function begin(start: Pointer, next: Next): Stage | undefined {
  const candidates = [start.hit, ...start.around()];
  const on = (hit: Hit | null) => {
    const plane = workPlaneOf(hit);
    const point = pointOn(plane, start);
    return point ? next(plane, point) : undefined;
  };
  const undecided = (stage: Stage): Stage => {
    const self: Stage = {
      ...stage,
      press: stage.press && (() => self),
      move(pointer) {
        const isCandidate = candidates.some((hit) => sameFace(hit, pointer.hit));
        const chosen = (isCandidate ? on(pointer.hit) : undefined) ?? stage;
        const moved = chosen.move?.(pointer) ?? chosen;
        return Math.hypot(pointer.x - start.x, pointer.y - start.y) > DECIDING_PIXELS ? moved : undecided(moved);
      },
    };
    return self;
  };
  const first = on(start.hit ?? candidates.find((hit) => hit !== null) ?? null);
  return first && undecided(first);
}

/** The first stage of tools that start at a point of the ground or a face. By keyboard they start at the origin. */
export function choosingPoint(hint: string, next: Next, takesDrags: boolean): Stage {
  const at = (plane: WorkPlane, point: Vec2 | null): Stage => ({
    hint,
    preview: point ? { grid: { plane, around: point }, dots: [inWorld(plane, point)] } : {},
    move(pointer) {
      const under = workPlaneOf(pointer.hit);
      return at(under, pointOn(under, pointer));
    },
    confirm: () => next(plane, point ?? [0, 0]),
    [takesDrags ? 'press' : 'click']: (pointer: Pointer) => begin(pointer, next),
  });
  return at(GROUND, null);
}
