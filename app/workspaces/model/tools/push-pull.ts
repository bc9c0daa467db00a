import { rawPointOn, type WorkPlane, workPlaneOf } from '../work-plane.ts';
import type { Tool } from './current.ts';
import { closedPath, extruding } from './extrude.ts';
import type { Stage } from './stage.ts';

function choosingFace(lit?: WorkPlane): Stage {
  return {
    hint: 'Drag a face outward to add material, or inward to remove it.',
    preview: { paths: lit?.loops.map((loop) => closedPath(lit, loop)) },
    move: ({ hit }) => choosingFace(hit ? workPlaneOf(hit) : undefined),
    press(pointer) {
      const plane = workPlaneOf(pointer.hit);
      const grip = rawPointOn(plane, pointer);
      if (!grip || plane.loops.length === 0) return undefined;
      const stage = extruding({ plane, loops: plane.loops, anchor: [grip[0], grip[1]], pointerY: pointer.y, back: choosingFace });
      // The click that only picks the face leaves the height to a second click, or to typing.
      return { ...stage, click: () => stage };
    },
  };
}

export const pushPullTool: Tool = { name: 'Push/pull', start: () => choosingFace() };
