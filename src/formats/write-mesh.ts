import { joinMeshes, type Mesh } from '../geometry/mesh.ts';
import type { Unit } from '../geometry/units.ts';
import { writeObj } from './obj.ts';
import { writeOff } from './off.ts';
import { writePly } from './ply.ts';
import type { MeshFormat, NamedMesh, SceneFrame } from './scene-mesh.ts';
import { writeStl } from './stl.ts';

/** OBJ, 3MF and GLB keep the parts apart, by name. */
export async function writeParts(parts: readonly NamedMesh[], format: MeshFormat, frame: SceneFrame = {}): Promise<Uint8Array> {
  if (format === '3mf') return (await import('./3mf-writer.ts')).write3mf(parts, frame.unit);
  if (format === 'glb') return (await import('./glb-writer.ts')).writeGlb(parts, frame);
  if (format === 'obj') return new TextEncoder().encode(writeObj(parts));
  const mesh = joinMeshes(parts.map((part) => part.mesh));
  return format === 'stl' ? writeStl(mesh) : new TextEncoder().encode(format === 'ply' ? writePly(mesh) : writeOff(mesh));
}

export const writeMesh = (mesh: Mesh, format: MeshFormat, unit?: Unit): Promise<Uint8Array> =>
  writeParts([{ name: 'part', colour: '#b4bfcc', mesh }], format, { unit });
