// Arakawa, Mitani and Ichiyanagi's pre-processor: convert to runs, place the planes, measure the cells.
import { InputError } from '../geometry/input-error.ts';
import { AXES } from '../geometry/vector.ts';
import { type FlowPart, type RunLengthSolid, runLengthSolid, whyBroken } from './assembly.ts';
import { type DetectedPlane, detectPlanes, type Walls, wallsOf } from './detect.ts';
import { automaticPlanes, type CellSizes, editedPlanes, sizesOf } from './planes.ts';
import { type FlowGrid, measureGrid, type Planes } from './porosity.ts';
import type { GridSettings } from './settings.ts';
import { type Sweep, sweep } from './sweep.ts';

/** The runs, and by axis what they say of where planes belong. No cell size or threshold changes it. */
export interface Survey {
  readonly solid: RunLengthSolid;
  readonly sweeps: readonly Sweep[];
  readonly walls: readonly Walls[];
}

export interface Layout {
  readonly sizes: CellSizes;
  readonly detected: readonly DetectedPlane[][];
  readonly planes: Planes;
}

export function surveyOf(assembly: readonly FlowPart[], settings: GridSettings, onProgress?: (share: number) => void): Survey {
  const solid = runLengthSolid(assembly, settings, (share) => onProgress?.(share / 4));
  const sweeps = AXES.map((axis) => {
    onProgress?.((axis + 1) / 4);
    return sweep(solid, axis);
  });
  return { solid, sweeps, walls: AXES.map((axis) => wallsOf(solid, axis)) };
}

export function layoutOf({ solid: { space }, sweeps, walls }: Survey, settings: GridSettings): Layout {
  const sizes = sizesOf(space, settings);
  const detected = AXES.map((axis) => detectPlanes(sweeps[axis], walls[axis], space, axis, settings));
  const planes = AXES.map((axis) => editedPlanes(settings, axis) ?? automaticPlanes(detected[axis], space, axis, sizes));
  return { sizes, detected, planes };
}

export function flowGrid(survey: Survey, settings: GridSettings, onProgress?: (share: number) => void): FlowGrid {
  if (survey.solid.brokenLines > 0) throw new InputError(whyBroken(survey.solid));
  return measureGrid(survey.solid, layoutOf(survey, settings).planes, onProgress);
}
