import { Document, WebIO } from '@gltf-transform/core';
import { boundsOf, roundCentreOf } from '../geometry/bounds.ts';
import { scaleBetween } from '../geometry/units.ts';
import type { NamedMesh, SceneFrame } from './scene-mesh.ts';

const linear = (colour: string, channel: number) => {
  const value = Number.parseInt(colour.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
};

/** One node for each part. glTF is in metres with y up, so a root node scales and turns the scene where that is known to differ. */
export function writeGlb(parts: readonly NamedMesh[], { zIsUp, unit }: SceneFrame): Promise<Uint8Array> {
  const document = new Document();
  const buffer = document.createBuffer();
  const root = document.createNode('Solidscope');
  if (zIsUp) root.setRotation([-Math.SQRT1_2, 0, 0, Math.SQRT1_2]);
  const metres = scaleBetween(unit ?? 'm', 'm');
  root.setScale([metres, metres, metres]);
  for (const { name, colour, mesh } of parts) {
    // Positions are single precision, but a node's translation is not.
    const centre = roundCentreOf(boundsOf(mesh.positions));
    const positions = Float32Array.from(mesh.positions, (value, at) => value - centre[at % 3]);
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', document.createAccessor().setType('VEC3').setArray(positions).setBuffer(buffer))
      .setIndices(document.createAccessor().setType('SCALAR').setArray(mesh.triangles.slice()).setBuffer(buffer))
      .setMaterial(
        document
          .createMaterial(name)
          .setMetallicFactor(0)
          .setBaseColorFactor([linear(colour, 0), linear(colour, 1), linear(colour, 2), 1]),
      );
    root.addChild(
      document
        .createNode(name)
        .setTranslation([...centre])
        .setMesh(document.createMesh(name).addPrimitive(primitive)),
    );
  }
  document.getRoot().setDefaultScene(document.createScene().addChild(root));
  return new WebIO().writeBinary(document);
}
