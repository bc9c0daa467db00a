import { Download, Plus } from 'lucide-react';
import type { Part } from '../../../src/csg/part.ts';
import { MESH_FORMATS, type MeshFormat } from '../../../src/formats/scene-mesh.ts';
import { FINEST_LEVEL } from '../../../src/simplification/limits.ts';
import { tryEdit } from '../../scene/built-parts.ts';
import { addFilePart } from '../../scene/file-parts.ts';
import { complainOf } from '../../scene/notices.ts';
import { IconButton, Segmented, Select, Slider } from '../../ui/controls.tsx';
import { download } from '../../ui/download.ts';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { stageRunner, useSettings } from './store.ts';
import type { ShownLevel } from './worker.ts';

const set = useSettings.setState;
const FINEST_CHOICES = Array.from({ length: FINEST_LEVEL - 2 }, (_, at) => [String(at + 3), `to level ${at + 3}`] as const);

export function Controls({ level }: { level: number }) {
  const { fit, feasibility, finest, level: wanted, stage, cutAway, reconstruction, comparison } = useSettings();
  return (
    <div className="stack padded lead simplify-controls">
      <Segmented
        label="Stage"
        value={stage}
        options={[
          ['original', 'Original'],
          ['octree', 'Octree'],
          ['reconstruction', 'Rebuilt'],
          ['result', 'Result'],
        ]}
        onChange={(chosen) => set({ stage: chosen })}
      />
      <div className="row">
        <strong>Level {level}</strong>
        <Slider label="Level" min={1} max={finest} value={Math.min(wanted, finest)} onChange={(chosen) => set({ level: chosen })} />
        <Select
          label="Finest level"
          value={String(finest)}
          options={FINEST_CHOICES}
          onChange={(chosen) => set({ finest: Number(chosen), level: Number(chosen) })}
        />
      </div>
      <div className="row">
        <Select
          label="Fit"
          value={fit}
          options={[
            ['in', 'In-Hausdorff'],
            ['out', 'Out-Hausdorff'],
            ['on', 'On-Hausdorff'],
            ['bounding', 'Bounding'],
            ['bounded', 'Bounded'],
          ]}
          onChange={(chosen) => set({ fit: chosen })}
        />
        <Select
          label="Feasibility"
          value={feasibility}
          options={[
            ['extended', 'Extended feasibility'],
            ['plain', 'Plain feasibility'],
          ]}
          onChange={(chosen) => set({ feasibility: chosen })}
        />
      </div>
      <Segmented
        label="Compare with the original"
        value={comparison}
        options={[
          ['alone', 'Alone'],
          ['beside', 'Side by side'],
          ['ghost', 'Ghost'],
          ['error', 'Error'],
        ]}
        onChange={(chosen) => set({ comparison: chosen, ...((chosen === 'error' || stage === 'original') && { stage: 'result' }) })}
      />
      {stage === 'octree' && (
        <div className="row">
          <span>Cut away</span>
          <Slider label="Cut away" min={0} max={1} step={0.01} value={cutAway} onChange={(share) => set({ cutAway: share })} />
        </div>
      )}
      {stage === 'reconstruction' && (
        <Segmented
          label="Reconstruction"
          value={reconstruction}
          options={[
            ['orthogonal', 'Orthogonal'],
            ['marching', 'Marching cubes'],
          ]}
          onChange={(chosen) => set({ reconstruction: chosen })}
        />
      )}
    </div>
  );
}

export function KeepLevel({ part, shown }: { part: Part; shown: ShownLevel }) {
  const name = `${part.name} level ${shown.level}`;
  const written = (format: MeshFormat) => stageRunner.run((api) => api.write(shown.mesh, format));
  const keep = async () => {
    const file = { name: `${name}.off`, content: new Blob([(await written('off')).slice()]) };
    await tryEdit('Keep a level', (document) => addFilePart(document, file, part.pose));
  };
  return (
    <div className="row export-row">
      <Menu label="Export" icon={Download}>
        {MESH_FORMATS.map((format) => (
          <MenuItem
            key={format}
            label={format.toUpperCase()}
            disabled={shown.faces === 0}
            onSelect={() => download(`${name}.${format}`, written(format))}
          />
        ))}
      </Menu>
      <IconButton
        icon={Plus}
        label="Make a new part"
        worded
        disabled={shown.faces === 0}
        onClick={() => keep().catch(complainOf('The level cannot be kept'))}
      />
    </div>
  );
}
