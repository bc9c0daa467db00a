import type { Vec3 } from '../../src/geometry/vector.ts';
import { moveCamera, useView } from './view-store.ts';

const SIDES: readonly { name: string; from: Vec3; turn: string }[] = [
  { name: 'Front', from: [0, -1, 0], turn: '' },
  { name: 'Right', from: [1, 0, 0], turn: 'rotateY(90deg)' },
  { name: 'Back', from: [0, 1, 0], turn: 'rotateY(180deg)' },
  { name: 'Left', from: [-1, 0, 0], turn: 'rotateY(-90deg)' },
  { name: 'Top', from: [0, -1e-6, 1], turn: 'rotateX(90deg)' },
  { name: 'Bottom', from: [0, -1e-6, -1], turn: 'rotateX(-90deg)' },
];

export function ViewCube() {
  const azimuth = useView((view) => view.stance?.azimuth ?? 0);
  const polar = useView((view) => view.stance?.polar ?? 0);
  return (
    <div className="view-cube" style={{ transform: `rotateX(${polar - Math.PI / 2}rad) rotateY(${-azimuth}rad)` }}>
      {SIDES.map(({ name, from, turn }) => (
        <button
          key={name}
          type="button"
          aria-label={`${name} view`}
          style={{ transform: `${turn} translateZ(26px)` }}
          onClick={() => moveCamera({ kind: 'look', from })}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
