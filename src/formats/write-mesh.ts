import { joinMeshes, type Mesh } from '../geometry/mesh.ts';
import { writeObj } from './obj.ts';
import { writeOff } from './off.ts';
import type { NamedMesh } from './scene-mesh.ts';
import { writeStl } from './stl.ts';

export const MESH_FORMATS = ['stl', 'obj', 'off', '3mf', 'glb'] as const;
export type MeshFormat = (typeof MESH_FORMATS)[number];

/** OBJ, 3MF and GLB keep the parts apart, by name. `zIsUp` matters only to GLB, the one format with an up axis of its own. */
export async function writeParts(parts: readonly NamedMesh[], format: MeshFormat, zIsUp = false): Promise<Uint8Array> {
  if (format === '3mf') return (await import('./3mf-writer.ts')).write3mf(parts);
  if (format === 'glb') return (await import('./glb-writer.ts')).writeGlb(parts, zIsUp);
  if (format === 'obj') return new TextEncoder().encode(writeObj(parts));
  const mesh = joinMeshes(parts.map((part) => part.mesh));
  return format === 'stl' ? writeStl(mesh) : new TextEncoder().encode(writeOff(mesh));
}

export const writeMesh = (mesh: Mesh, format: MeshFormat): Promise<Uint8Array> =>
  writeParts([{ name: 'part', colour: '#b4bfcc', mesh }], format);
