import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import { type Bounds, isEmptyBox } from '../../src/geometry/bounds.ts';
import type { Vec3 } from '../../src/geometry/vector.ts';

export type CameraCommand =
  | { readonly kind: 'fit' }
  | { readonly kind: 'look'; readonly from: Vec3 }
  | { readonly kind: 'orbit'; readonly sideways: number; readonly up: number }
  | { readonly kind: 'zoom'; readonly by: number };

interface View {
  readonly orthographic: boolean;
  /** What the workspace wants in view when the camera is fitted. */
  readonly subject: Bounds;
  readonly command: CameraCommand;
  /** The camera's angles in radians, for the view cube. */
  readonly azimuth: number;
  readonly polar: number;
}

export const useView = create<View>(() => ({
  orthographic: false,
  subject: { min: [0, 0, 0], max: [12, 12, 4] },
  command: { kind: 'fit' },
  azimuth: 0,
  polar: 0,
}));

export const moveCamera = (command: CameraCommand): void => useView.setState({ command: { ...command } });

/** Says what there is to look at. The camera fits it whenever `occasion` changes, and otherwise stays where it was put. */
export function useSubject(subject: Bounds | undefined, occasion: string): void {
  const known = subject !== undefined && !isEmptyBox(subject);
  const corners = known ? [...subject.min, ...subject.max].join() : '';
  const announce = useEffectEvent(() => subject && useView.setState({ subject }));
  useEffect(() => {
    if (corners) announce();
  }, [corners]);
  useEffect(() => {
    if (!known || occasion === lastOccasion) return;
    lastOccasion = occasion;
    moveCamera({ kind: 'fit' });
  }, [known, occasion]);
}

let lastOccasion = '';
