// The public API. Everything exported here keeps working in later releases, so little is.

import { type Body, bodyOfSolid } from './csg/evaluate.ts';
import { decompose as decomposeSolid } from './decomposition/decompose.ts';
import type { Form } from './decomposition/expression.ts';
import { METHODS, type Method } from './decomposition/tree.ts';
import { jsonToMesh, type MeshJson, meshToJson } from './formats/mesh-json.ts';
import { openBody, type ReadOptions } from './formats/open.ts';
import { type SolidInfo, solidInfo } from './formats/solid-info.ts';
import { type DecompositionJson, decompositionToJson } from './formats/tree-json.ts';
import { buildSolid, type SolidOptions } from './solid/solid.ts';

export { InputError } from './geometry/input-error.ts';
export type { DecompositionJson as Decomposition, MeshJson as Mesh, SolidInfo as PartInfo };

/** A surface, welded and sorted into maximal planar faces. Its methods return what the command prints with `--json`. */
export class Part {
  readonly #body: Body;

  private constructor(body: Body) {
    this.#body = body;
  }

  /** Reads a file's bytes. The name only helps where the content leaves the format open. Rejects with an `InputError`. */
  static async read(bytes: Uint8Array, options: ReadOptions & { readonly name?: string } = {}): Promise<Part> {
    return new Part(await openBody(bytes, options.name ?? '', options));
  }

  static fromMesh(mesh: MeshJson, options: SolidOptions = {}): Part {
    return new Part(bodyOfSolid(buildSolid(jsonToMesh(mesh), options)));
  }

  info(): SolidInfo {
    return solidInfo(this.#body);
  }

  mesh(): MeshJson {
    return meshToJson(this.#body.solid.mesh);
  }

  /** Throws an `InputError` if the part is no closed solid, or for `asovp` if it is not orthogonal. */
  decompose(method: Method, options: { readonly form?: Form; readonly maxLeaves?: number } = {}): DecompositionJson {
    if (!METHODS.includes(method)) throw new TypeError(`the method must be one of ${METHODS.join(', ')}`);
    return decompositionToJson(decomposeSolid(this.#body.solid, method, { maxLeaves: options.maxLeaves }), options.form);
  }
}
