import { useMemo } from 'react';
import { type Frame, poseOf } from '../../../src/geometry/pose.ts';
import type { Vec2 } from '../../../src/geometry/vector.ts';
import { Lines } from '../../viewport/Lines.tsx';
import { Placed } from '../../viewport/marks.tsx';

interface GridProps {
  readonly frame: Frame;
  readonly centre: Vec2;
  readonly step: number;
  /** How many lines lie on either side of the centre. */
  readonly reach: number;
  readonly opacity: number;
}

export function Grid({ frame, centre, step, reach, opacity }: GridProps) {
  const segments = useMemo(() => {
    const offsets = Array.from({ length: 2 * reach + 1 }, (_, line) => line - reach);
    return Float32Array.from(offsets.flatMap((at) => [at, -reach, 0, at, reach, 0, -reach, at, 0, reach, at, 0]));
  }, [reach]);
  const [x, y] = centre.map((value) => step * Math.round(value / step));
  return (
    <Placed pose={poseOf(frame)}>
      <group position={[x, y, 0]} scale={step}>
        <Lines segments={segments} colour="#75839a" opacity={opacity} />
      </group>
    </Placed>
  );
}
