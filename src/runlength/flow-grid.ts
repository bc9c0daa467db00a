// Arakawa, Mitani and Ichiyanagi's pre-processor: convert to runs, place the planes, measure the cells.
import { InputError } from '../geometry/input-error.ts';
import { AXES } from '../geometry/vector.ts';
import { type FlowPart, runLengthSolid, whyBroken } from './assembly.ts';
import { detectPlanes, wallsOf } from './detect.ts';
import { automaticPlanes, editedPlanes, refuseTooFine, sizesOf } from './planes.ts';
import { type FlowGrid, measureGrid } from './porosity.ts';
import type { GridSettings } from './settings.ts';
import { spaceAround } from './space.ts';
import { sweep } from './sweep.ts';

export function flowGrid(assembly: readonly FlowPart[], settings: GridSettings, onProgress?: (share: number) => void): FlowGrid {
  const space = spaceAround(
    assembly.map((part) => part.mesh),
    settings,
  );
  refuseTooFine(space, settings);
  const solid = runLengthSolid(assembly, settings, (share) => onProgress?.(share / 4));
  if (solid.brokenLines > 0) throw new InputError(whyBroken(solid));
  const planes = AXES.map(
    (axis) =>
      editedPlanes(settings, axis) ??
      automaticPlanes(
        detectPlanes(sweep(solid, axis), wallsOf(solid, axis), space, axis, settings),
        space,
        axis,
        sizesOf(space, settings),
      ),
  );
  return measureGrid(solid, planes, (share) => onProgress?.((1 + share) / 2));
}
