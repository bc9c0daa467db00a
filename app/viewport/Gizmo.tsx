import { TransformControls } from '@react-three/drei';
import { useLayoutEffect, useRef, useState } from 'react';
import { Group, Vector3 } from 'three';
import { composeFrames, frameOf, type Pose, poseOf, toOuter } from '../../src/geometry/pose.ts';
import { add, byAxis, subtract, type Vec3 } from '../../src/geometry/vector.ts';

const ANGLE_STEP = 15;

interface GizmoProps {
  readonly pose: Pose;
  /** The point, in the part's own frame, that it turns about. */
  readonly pivot: Vec3;
  readonly mode: 'translate' | 'rotate';
  /** Moves are multiples of this, and turns of 15°. Null for no snapping. */
  readonly snap: number | null;
  readonly onMove: (pose: Pose) => void;
  readonly onEnd: (pose: Pose) => void;
}

const tidy = (value: number) => Number(value.toFixed(10)) + 0;

export function Gizmo({ pose, pivot, mode, snap, onMove, onEnd }: GizmoProps) {
  const [handle] = useState(() => new Group());
  const drag = useRef<{ from: Pose; centre: Vec3; now: Pose } | null>(null);
  const [x, y, z] = toOuter(frameOf(pose), pivot);
  const rest = () => {
    handle.position.set(x, y, z);
    handle.quaternion.identity();
  };
  useLayoutEffect(() => {
    if (!drag.current) rest();
  });

  const follow = () => {
    if (!drag.current) return;
    const { from, centre } = drag.current;
    if (mode === 'translate') {
      const shift = subtract(handle.position.toArray(), centre);
      const position = add(
        from.position,
        byAxis((axis) => (snap ? snap * Math.round(shift[axis] / snap) : shift[axis])),
      );
      drag.current.now = { ...from, position: byAxis((axis) => tidy(position[axis])) };
    } else {
      const turned = (...direction: Vec3): Vec3 => new Vector3(...direction).applyQuaternion(handle.quaternion).toArray();
      const turn = { origin: centre, x: turned(1, 0, 0), y: turned(0, 1, 0), z: turned(0, 0, 1) };
      const { position, rotation } = poseOf(composeFrames(turn, { ...frameOf(from), origin: subtract(from.position, centre) }));
      drag.current.now = { rotation, position: byAxis((axis) => tidy(position[axis])) };
    }
    onMove(drag.current.now);
  };
  return (
    <>
      <primitive object={handle} />
      <TransformControls
        object={handle}
        mode={mode}
        size={1.15}
        rotationSnap={snap ? (ANGLE_STEP * Math.PI) / 180 : null}
        onMouseDown={() => {
          drag.current = { from: pose, centre: [x, y, z], now: pose };
        }}
        onObjectChange={follow}
        onMouseUp={() => {
          const ended = drag.current?.now;
          drag.current = null;
          rest();
          if (ended) onEnd(ended);
        }}
      />
    </>
  );
}
