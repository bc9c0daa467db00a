import { useMemo } from 'react';
import { type Frame, poseOf } from '../../../src/geometry/pose.ts';
import { ORIGIN, subtract, type Vec2, type Vec3 } from '../../../src/geometry/vector.ts';
import { Dots } from '../../viewport/Dots.tsx';
import { Lines } from '../../viewport/Lines.tsx';
import { COLOURS } from '../../viewport/look.ts';
import { Label, Placed } from '../../viewport/marks.tsx';
import { StepShape } from './StepShape.tsx';
import { useModel } from './store.ts';
import { useTool } from './tools/current.ts';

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

export function ToolPreview() {
  const preview = useTool((current) => current.stage?.preview);
  const step = useModel((model) => model.grid);
  const { origin, segments, dots } = useMemo(() => {
    const first = preview?.dots?.[0] ?? preview?.paths?.[0]?.[0] ?? ORIGIN;
    const packed = (points: readonly Vec3[]) => Float32Array.from(points.flatMap((point) => subtract(point, first)));
    const ends = (preview?.paths ?? []).flatMap((path) => path.slice(1).flatMap((point, at) => [path[at], point]));
    return { origin: first, segments: packed(ends), dots: packed(preview?.dots ?? []) };
  }, [preview]);
  if (!preview) return null;
  const { grid, solid, labels } = preview;
  return (
    <>
      {grid?.plane.part && <Grid frame={grid.plane.world} centre={grid.around} step={step} reach={4} opacity={0.6} />}
      {solid && <StepShape {...solid} />}
      <group position={origin}>
        <Lines segments={segments} colour={COLOURS.plane} width={3} onTop />
        <Dots points={dots} colour={COLOURS.lit} size={12} onTop />
      </group>
      {labels?.map(({ at, text }, place) => (
        <Label key={place} at={at} text={text} kind="measure" />
      ))}
    </>
  );
}
