import type { Part } from '../../src/csg/part.ts';
import { useBuiltPart } from '../scene/built-parts.ts';
import { select, useActivePart, useScene } from '../scene/store.ts';
import { Swatch } from '../ui/controls.tsx';
import { countOf } from '../ui/format.ts';

function PartRow({ part, selected }: { part: Part; selected: boolean }) {
  const info = useBuiltPart(part).result?.info;
  return (
    <li className="part" data-selected={selected}>
      <Swatch colour={part.colour} />
      <button type="button" className="grow" aria-pressed={selected} title={part.name} onClick={() => select(part.id)}>
        <span className="clipped">{part.name}</span>
        <small className="soft clipped">
          {info ? `${countOf(info.faces, 'face')}${info.orthogonal ? ', orthogonal' : ''}` : '…'}
        </small>
      </button>
    </li>
  );
}

export function PartsList() {
  const parts = useScene((scene) => scene.document.parts);
  const active = useActivePart();
  return (
    <section className="parts">
      <h2 id="parts-title">Parts</h2>
      <ul aria-labelledby="parts-title">
        {parts.map((part) => (
          <PartRow key={part.id} part={part} selected={part === active} />
        ))}
      </ul>
      <p className="drop-hint">Drop an STL, OBJ or OFF file anywhere. It stays on this computer.</p>
    </section>
  );
}
