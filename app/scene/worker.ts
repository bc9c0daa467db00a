import { expose } from 'comlink';
import { homogenised } from '../../src/csg/general-booleans.ts';
import type { Part, SceneDocument } from '../../src/csg/part.ts';
import { readDocument, writeDocument } from '../../src/formats/document-file.ts';
import { isDocument } from '../../src/formats/open.ts';
import type { NamedMesh } from '../../src/formats/scene-mesh.ts';
import { type SolidInfo, solidInfo } from '../../src/formats/solid-info.ts';
import { type MeshFormat, writeParts } from '../../src/formats/write-mesh.ts';
import { shortestGap } from '../../src/geometry/closest.ts';
import { mapMesh } from '../../src/geometry/mesh.ts';
import { frameOf, toOuter } from '../../src/geometry/pose.ts';
import { requireSolid } from '../../src/solid/solid.ts';
import { COLOURS } from '../viewport/look.ts';
import { type Drawing, drawingOfSurface } from '../workers/drawing.ts';
import { bodyOf, moved } from '../workers/in-worker.ts';
import { thumbnailOf } from '../workers/thumbnail.ts';
import { type Elements, elementsOf } from './elements.ts';
import { type PartSource, sourceOf } from './part-source.ts';

export interface BuiltPart {
  readonly drawing: Drawing;
  readonly elements: Elements;
  readonly info: SolidInfo;
  readonly hasEvm: boolean;
}

const api = {
  async build(source: PartSource): Promise<BuiltPart> {
    const body = await bodyOf(source);
    const solid = requireSolid(body.solid);
    return moved({
      drawing: drawingOfSurface(solid),
      elements: elementsOf(solid),
      info: solidInfo(body),
      hasEvm: body.evm !== null,
    });
  },

  async picture(source: PartSource, size: number): Promise<ImageData> {
    const { solid } = await bodyOf(source);
    const hasCavity = solid.shells.some((shell) => shell.volume < 0);
    return thumbnailOf(drawingOfSurface(solid), [{ colour: COLOURS.part }], size, hasCavity);
  },

  /** Null if the file is something other than a document. */
  async readDocument(file: Blob, name: string): Promise<SceneDocument | null> {
    const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());
    return isDocument(await bytesOf(file.slice(0, 4096)), name) ? readDocument(await bytesOf(file)) : null;
  },

  writeDocument: async (document: SceneDocument) => new Blob([await writeDocument(document)]),

  async exportParts(parts: readonly Part[], files: SceneDocument['files'], format: MeshFormat): Promise<Uint8Array> {
    const meshes: NamedMesh[] = [];
    for (const { name, colour, steps, pose } of parts) {
      const { solid } = await bodyOf(sourceOf(steps, files));
      const frame = frameOf(pose);
      // 3MF allows only two triangles on an edge.
      meshes.push({
        name,
        colour,
        mesh: mapMesh(format === '3mf' && solid.closed ? homogenised(solid) : solid.mesh, (point) => toOuter(frame, point)),
      });
    }
    return moved(await writeParts(meshes, format, true));
  },

  shortestGap,
};

export type SceneApi = typeof api;

expose(api);
