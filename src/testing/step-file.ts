import { vectorArea } from '../geometry/plane.ts';
import { byAxis, normalize, planeBasis, type Vec3 } from '../geometry/vector.ts';

/** A STEP file of one solid with flat faces. `prefix` is that of its length unit, such as MILLI. */
export function stepFile(faces: readonly (readonly Vec3[])[], prefix: string): string {
  const entities: string[] = [];
  const add = (entity: string) => `#${entities.push(entity)}`;
  const real = (point: readonly number[]) => `(${point.map((value) => value.toFixed(6))})`;
  const known = new Map<string, string>();
  const pointOf = (point: Vec3) =>
    known.get(real(point)) ?? known.set(real(point), add(`CARTESIAN_POINT('',${real(point)})`)).get(real(point));
  const faceOf = (corners: readonly Vec3[]) => {
    const normal = normalize(vectorArea(corners.flat(), [...corners.keys()]));
    const axes = [normal, planeBasis(normal)[0]].map((direction) => add(`DIRECTION('',${real(direction)})`));
    const plane = add(`PLANE('',${add(`AXIS2_PLACEMENT_3D('',${pointOf(corners[0])},${axes})`)})`);
    const bound = add(`FACE_OUTER_BOUND('',${add(`POLY_LOOP('',(${corners.map(pointOf)}))`)},.T.)`);
    return add(`FACE_SURFACE('',(${bound}),${plane},.T.)`);
  };
  const solid = add(`FACETED_BREP('',${add(`CLOSED_SHELL('',(${faces.map(faceOf)}))`)})`);
  const units = [`LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.${prefix}.,.METRE.)`, 'NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.)'];
  const context = add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((${units.map((unit) => add(`(${unit})`))}))` +
      "REPRESENTATION_CONTEXT('',''))",
  );
  const application = add("APPLICATION_CONTEXT('automotive design')");
  const product = add(`PRODUCT('part','part','',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
  const formation = add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const definition = add(
    `PRODUCT_DEFINITION('','',${formation},${add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`)})`,
  );
  const representation = add(`FACETED_BREP_SHAPE_REPRESENTATION('',(${solid}),${context})`);
  add(`SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${representation})`);
  const header = ["FILE_DESCRIPTION((''),'2;1')", "FILE_NAME('','',(''),(''),'','','')", "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'))"];
  const data = entities.map((entity, at) => `#${at + 1}=${entity}`);
  return `${['ISO-10303-21', 'HEADER', ...header, 'ENDSEC', 'DATA', ...data, 'ENDSEC', 'END-ISO-10303-21'].join(';\n')};\n`;
}

export const TETRAHEDRON: readonly (readonly Vec3[])[] = ['000 010 100', '000 100 001', '000 001 010', '100 010 001'].map((face) =>
  face.split(' ').map((corner) => byAxis((axis) => 6 * Number(corner[axis]))),
);
