import { expose } from 'comlink';
import { type SolidInfo, solidInfo } from '../../src/formats/solid-info.ts';
import { requireSolid } from '../../src/solid/solid.ts';
import { COLOURS } from '../viewport/look.ts';
import { type Drawing, drawingOfSurface } from '../workers/drawing.ts';
import { bodyOf, moved } from '../workers/in-worker.ts';
import { thumbnailOf } from '../workers/thumbnail.ts';
import type { PartSource } from './part-source.ts';

export interface BuiltPart {
  readonly drawing: Drawing;
  readonly info: SolidInfo;
  readonly hasEvm: boolean;
}

const api = {
  async build(source: PartSource): Promise<BuiltPart> {
    const { solid, evm } = await bodyOf(source);
    requireSolid(solid);
    return moved({ drawing: drawingOfSurface(solid), info: solidInfo(solid), hasEvm: evm !== null });
  },

  async picture(source: PartSource, size: number): Promise<ImageData> {
    const { solid } = await bodyOf(source);
    const hasCavity = solid.shells.some((shell) => shell.volume < 0);
    return thumbnailOf(drawingOfSurface(solid), [{ colour: COLOURS.part }], size, hasCavity);
  },
};

export type SceneApi = typeof api;

expose(api);
