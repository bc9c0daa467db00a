import { expose } from 'comlink';
import { homogenised } from '../../src/csg/general-booleans.ts';
import type { Part, SceneDocument } from '../../src/csg/part.ts';
import { bodiesOf } from '../../src/formats/body-of-model.ts';
import { writeDocument } from '../../src/formats/document-file.ts';
import { type Lesson, lessonToJson, readLesson } from '../../src/formats/lesson.ts';
import { readLink, writeLink } from '../../src/formats/link.ts';
import { writeOff } from '../../src/formats/off.ts';
import { readModel } from '../../src/formats/read-model.ts';
import type { MeshFormat, NamedMesh } from '../../src/formats/scene-mesh.ts';
import { flawsOf, type SolidInfo, solidInfo } from '../../src/formats/solid-info.ts';
import { writeParts } from '../../src/formats/write-mesh.ts';
import { shortestGap } from '../../src/geometry/closest.ts';
import { mapMesh } from '../../src/geometry/mesh.ts';
import { frameOf, IDENTITY_POSE, toOuter } from '../../src/geometry/pose.ts';
import type { Flaw } from '../../src/solid/flaws.ts';
import { buildSolid, whyNotSolid } from '../../src/solid/solid.ts';
import { PART_COLOURS } from '../viewport/look.ts';
import { type Drawing, drawingOf, drawingOfSurface } from '../workers/drawing.ts';
import { bodyOf, models, moved } from '../workers/in-worker.ts';
import { thumbnailOf } from '../workers/thumbnail.ts';
import { type Elements, elementsOf } from './elements.ts';
import { inspectFile, mainFiles } from './inspect-file.ts';
import { type PartSource, sourceOf } from './part-source.ts';
import type { SamplePart } from './samples/sample.ts';

export interface BuiltPart {
  readonly drawing: Drawing;
  readonly elements: Elements;
  readonly info: SolidInfo;
  readonly flaws: readonly Flaw[];
  /** How many bodies its file has. */
  readonly bodies: number;
  readonly hasEvm: boolean;
  /** Null for a solid. A mere surface can still be looked at and tested for interference. */
  readonly whyNotSolid: string | null;
}

const WRAPPING_LEVEL = 6;

const api = {
  readLink,
  writeLink,
  readLesson,
  writeLesson: async (lesson: Lesson) => `${JSON.stringify(await lessonToJson(lesson))}\n`,

  async build(source: PartSource): Promise<BuiltPart> {
    const body = await bodyOf(source);
    const { solid } = body;
    // What a Boolean leaves to be tidied is no flaw of the user's.
    const flaws = body.file ? flawsOf(body) : [];
    return moved({
      drawing: drawingOfSurface(solid),
      elements: elementsOf(solid),
      info: solidInfo(body, flaws),
      flaws,
      bodies: body.file?.bodies ?? 1,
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

  mainFiles,
  inspectFile,

  async bodyNames({ files }: PartSource, file: string): Promise<string[]> {
    const { content, name } = files[file];
    const model = await models.obtain(file, async () => readModel(new Uint8Array(await content.arrayBuffer()), name));
    return bodiesOf(model).map((body) => body.name);
  },

  /** As an OFF file. Holes are covered first, or the flood from outside would leave only a thick skin. */
  async solidByDps(source: PartSource): Promise<Blob> {
    const { directLevel, octreesOf } = await import('../../src/simplification/direct.ts');
    const covered = buildSolid((await bodyOf(source)).solid.mesh, { fillHoles: true });
    return new Blob([writeOff(directLevel(octreesOf(covered, WRAPPING_LEVEL, WRAPPING_LEVEL)[0]).mesh)]);
  },

  writeDocument: async (document: SceneDocument) => new Blob([await writeDocument(document)]),

  async exportParts(parts: readonly Part[], { files, unit }: SceneDocument, format: MeshFormat): Promise<Uint8Array> {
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
    return moved(await writeParts(meshes, format, { zIsUp: true, unit }));
  },

  shortestGap,
};

export type SceneApi = typeof api;

expose(api);
