import { useMemo } from 'react';
import { BufferAttribute, BufferGeometry, type WebGLProgramParametersWithUniforms } from 'three';
import { useDisposal } from './Lines.tsx';

const rounded = (shader: WebGLProgramParametersWithUniforms) => {
  // A sprite has one depth, so it is drawn a little nearer, or the faces round it would cut into it.
  shader.vertexShader = shader.vertexShader.replace(
    '#include <project_vertex>',
    '$&\nvec4 nearer = projectionMatrix * vec4(mvPosition.xy, mvPosition.z * 0.992, 1.0);\ngl_Position.z = nearer.z / nearer.w * gl_Position.w;',
  );
  shader.fragmentShader = shader.fragmentShader.replace(
    '#include <color_fragment>',
    '$&\nfloat reach = length(gl_PointCoord - 0.5);\nif (reach > 0.5) discard;\nif (reach > 0.37) diffuseColor.rgb *= 0.08;',
  );
};

/** Any number of round marks, in one draw call. `size` is in pixels. */
export function Dots({
  points,
  colour,
  size = 10,
  onTop = false,
}: {
  points: Float32Array;
  colour: string;
  size?: number;
  onTop?: boolean;
}) {
  const geometry = useDisposal(
    useMemo(() => new BufferGeometry().setAttribute('position', new BufferAttribute(points, 3)), [points]),
  );
  if (points.length === 0) return null;
  return (
    <points geometry={geometry} renderOrder={11}>
      <pointsMaterial color={colour} size={size} sizeAttenuation={false} transparent depthTest={!onTop} onBeforeCompile={rounded} />
    </points>
  );
}
