import { expose } from 'comlink';
import { homogenised } from '../../src/csg/general-booleans.ts';
import type { Part, SceneDocument } from '../../src/csg/part.ts';
import { writeDocument } from '../../src/formats/document-file.ts';
import type { NamedMesh } from '../../src/formats/scene-mesh.ts';
import { type SolidInfo, solidInfo } from '../../src/formats/solid-info.ts';
import { type MeshFormat, writeParts } from '../../src/formats/write-mesh.ts';
import { shortestGap } from '../../src/geometry/closest.ts';
import { mapMesh } from '../../src/geometry/mesh.ts';
import { frameOf, IDENTITY_POSE, toOuter } from '../../src/geometry/pose.ts';
import { whyNotSolid } from '../../src/solid/solid.ts';
import { PART_COLOURS } from '../viewport/look.ts';
import { type Drawing, drawingOf, drawingOfSurface } from '../workers/drawing.ts';
import { bodyOf, moved } from '../workers/in-worker.ts';
import { thumbnailOf } from '../workers/thumbnail.ts';
import { type Elements, elementsOf } from './elements.ts';
import { inspectFile } from './inspect-file.ts';
import { type PartSource, sourceOf } from './part-source.ts';
import type { SamplePart } from './samples/sample.ts';

export interface BuiltPart {
  readonly drawing: Drawing;
  readonly elements: Elements;
  readonly info: SolidInfo;
  readonly hasEvm: boolean;
  /** Null for a solid. A mere surface can still be looked at and tested for interference. */
  readonly whyNotSolid: string | null;
}

const api = {
  async build(source: PartSource): Promise<BuiltPart> {
    const body = await bodyOf(source);
    const { solid } = body;
    return moved({
      drawing: drawingOfSurface(solid),
      elements: elementsOf(solid),
      info: solidInfo(body),
      hasEvm: body.evm !== null,
      whyNotSolid: whyNotSolid(solid),
    });
  },

  async picture(parts: readonly SamplePart[], size: number): Promise<ImageData> {
    const solids = await Promise.all(parts.map(async ({ steps }) => (await bodyOf(sourceOf(steps, {}))).solid));
    const meshes = solids.map(({ mesh }, at) => ({
      ...mapMesh(mesh, (point) => toOuter(frameOf(parts[at].pose ?? IDENTITY_POSE), point)),
      style: at % PART_COLOURS.length,
    }));
    const hasCavity = solids.some(({ shells }) => shells.some((shell) => shell.volume < 0));
    return thumbnailOf(
      drawingOf(meshes, solids[0].tolerance),
      PART_COLOURS.map((colour) => ({ colour })),
      size,
      hasCavity,
    );
  },

  inspectFile,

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
