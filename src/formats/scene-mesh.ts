import type { Mesh } from '../geometry/mesh.ts';

/** A part as the writers of formats with names and colours take it. */
export interface NamedMesh {
  readonly name: string;
  /** As #rrggbb. */
  readonly colour: string;
  readonly mesh: Mesh;
}

/** Makes text safe in XML, and drops the characters that XML cannot hold. */
export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
