import { useFrame } from '@react-three/fiber';
import type { Vec3 } from '../../../src/geometry/vector.ts';
import { pixelLengthAt } from '../../viewport/pixels.ts';
import { useSettings } from './store.ts';

export const MOST_ERROR_PIXELS = 16;

/** Keeps the level at the coarsest whose bound looks small from where the camera is. */
export function ByDistance({ centre, levels }: { centre: Vec3; levels: readonly { level: number; errorBound: number }[] }): null {
  useFrame(({ camera, size }) => {
    const mostError = MOST_ERROR_PIXELS * pixelLengthAt(centre, camera, size.height);
    const { level } = levels.find(({ errorBound }) => errorBound <= mostError) ?? levels[levels.length - 1];
    if (level !== useSettings.getState().level) useSettings.setState({ level });
  });
  return null;
}
