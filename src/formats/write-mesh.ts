import type { Mesh } from '../geometry/mesh.ts';
import { writeObj } from './obj.ts';
import { writeOff } from './off.ts';
import { writeStl } from './stl.ts';

const encode = (text: string) => new TextEncoder().encode(text);

const WRITERS = {
  stl: writeStl,
  obj: (mesh: Mesh) => encode(writeObj(mesh)),
  off: (mesh: Mesh) => encode(writeOff(mesh)),
};

export type MeshFormat = keyof typeof WRITERS;

export const MESH_FORMATS = Object.keys(WRITERS) as MeshFormat[];
export const isMeshFormat = (extension: string): extension is MeshFormat => Object.hasOwn(WRITERS, extension);
export const writeMesh = (mesh: Mesh, format: MeshFormat): Uint8Array => WRITERS[format](mesh);
