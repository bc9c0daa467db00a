import { Motion } from '../../../src/geometry/motion.ts';
import { frameOf, type Pose, poseOf } from '../../../src/geometry/pose.ts';
import type { Vec3 } from '../../../src/geometry/vector.ts';

const STEPS_PER_LEG = 20;

export const stepCountOf = (path: readonly Pose[]): number => STEPS_PER_LEG * (path.length - 1) + 1;

export function poseAlong(path: readonly Pose[], step: number, pivot: Vec3): Pose {
  const leg = Math.floor(step / STEPS_PER_LEG);
  if (step % STEPS_PER_LEG === 0) return path[leg];
  return poseOf(new Motion(frameOf(path[leg]), frameOf(path[leg + 1]), pivot).at(step / STEPS_PER_LEG - leg));
}
