import { sizeOf } from '../../../src/geometry/bounds.ts';
import { useScene } from '../../scene/store.ts';
import type { BuiltPart } from '../../scene/worker.ts';
import { Facts, Fold } from '../../ui/controls.tsx';
import { countOf, formatNumber } from '../../ui/format.ts';
import { type Highlight, useModel } from './store.ts';

function Lighter({ what, children }: { what: Highlight; children: string | number }) {
  const lit = useModel((model) => model.highlight === what);
  return (
    <button
      type="button"
      className="tool lighter"
      aria-pressed={lit}
      title={`Light the ${what}${what === 'non-manifold' ? ' elements' : ''}`}
      onClick={() => useModel.setState({ highlight: lit ? null : what })}
    >
      {children.toLocaleString('en')}
    </button>
  );
}

export function Inspector({ built: { info, elements, hasEvm } }: { built: BuiltPart }) {
  const [edges, vertices] = [elements.nonManifoldEdges.length / 2, elements.nonManifoldVertices.length];
  const nonManifold = [edges > 0 && countOf(edges, 'edge'), vertices > 0 && countOf(vertices, 'vertex', 'vertices')]
    .filter(Boolean)
    .join(', ');
  const unit = useScene((scene) => scene.document.unit);
  const inUnit = (figure: string, power = '') => (unit ? `${figure} ${unit}${power}` : figure);
  const volume = inUnit(formatNumber(info.volume, 7), '³');
  const lighter = (what: Highlight, value: string | number) => <Lighter what={what}>{value}</Lighter>;
  return (
    <Fold title="Inspector" aside={info.closed ? `Volume ${volume}` : 'An open surface'}>
      <Facts
        rows={[
          info.closed && ['Volume', volume],
          ['Area', inUnit(formatNumber(info.area, 7), '²')],
          [
            'Size',
            inUnit(
              sizeOf(info.bounds)
                .map((side) => formatNumber(side))
                .join(' × '),
            ),
          ],
          ['Vertices', lighter('vertices', elements.vertices.length)],
          ['Edges', lighter('edges', elements.edges.length / 4)],
          ['Faces', lighter('faces', info.faces)],
          [
            'Shells',
            lighter(
              'shells',
              elements.cavities > 0 ? `${info.shells}, with ${countOf(elements.cavities, 'cavity', 'cavities')}` : info.shells,
            ),
          ],
          ['Genus', elements.genus],
          ['Non-manifold', nonManifold ? lighter('non-manifold', nonManifold) : 'none'],
          ['Orthogonal', hasEvm ? 'yes, held exactly as an EVM' : 'no'],
        ]}
      />
    </Fold>
  );
}
