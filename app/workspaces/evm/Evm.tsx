import { useState } from 'react';
import type { Part } from '../../../src/csg/part.ts';
import type { VoxelChoice } from '../../../src/csg/shape.ts';
import { placed } from '../../../src/csg/steps.ts';
import { sourceOfPart, tryEdit, useBuild } from '../../scene/built-parts.ts';
import { PartAlone, SampleOffer } from '../../scene/NeedsPart.tsx';
import { NeedsSolid } from '../../scene/NeedsSolid.tsx';
import { complainOf, whileBusy } from '../../scene/notices.ts';
import { addPart } from '../../scene/parts.ts';
import { useScene } from '../../scene/store.ts';
import { Segmented } from '../../ui/controls.tsx';
import { NumberField } from '../../ui/fields.tsx';
import { SceneSlot, Slot } from '../../ui/slots.tsx';
import { Placed, placedBounds } from '../../viewport/marks.tsx';
import { Solid } from '../../viewport/Solid.tsx';
import { useSubject } from '../../viewport/view-store.ts';
import { useLatest } from '../../workers/use-latest.ts';
import { BooleanMode } from './BooleanMode.tsx';
import { BoundaryMode } from './BoundaryMode.tsx';
import { BoundsMode } from './BoundsMode.tsx';
import { SweepMode } from './SweepMode.tsx';
import { runner, useSettings } from './store.ts';
import { Threshold } from './Threshold.tsx';
import './evm.css';

const MODES = { sweep: SweepMode, boolean: BooleanMode, boundary: BoundaryMode, bounds: BoundsMode };

function Voxelise({ part }: { part: Part }) {
  const [resolution, setResolution] = useState(48);
  const steps = [placed({ kind: 'group', name: part.name, steps: part.steps, resolution })];
  const voxelise = () =>
    whileBusy('Voxelising…', (signal) =>
      tryEdit('Voxelise', (document) => addPart(document, `${part.name} in voxels`, steps, part.pose), signal),
    ).catch(complainOf('It cannot be voxelised'));
  return (
    <div className="stack padded">
      <p>
        The EVM holds solids whose faces all lie across the axes, and {part.name} is not one. Turn a copy into voxels, or open an
        orthogonal sample.
      </p>
      <div className="row">
        <NumberField label="Voxels along its longest side" live value={resolution} onCommit={setResolution} />
      </div>
      <div className="row">
        <button type="button" className="button primary" onClick={voxelise}>
          Voxelise
        </button>
        <SampleOffer name="Every vertex" />
      </div>
    </div>
  );
}

function ThresholdPreview({ part, file, draft }: { part: Part; file: string; draft: VoxelChoice }) {
  const stored = useScene((scene) => scene.document.files[file]);
  const built = useBuild(part).result;
  const drawing =
    useLatest(runner, file, JSON.stringify(draft), (api) => api.thresholded(file, stored, draft)).result ?? built?.drawing;
  return (
    <SceneSlot>
      <Placed pose={part.pose}>{drawing && <Solid drawing={drawing} palette={[{ colour: part.colour }]} />}</Placed>
    </SceneSlot>
  );
}

function EvmOfPart({ part }: { part: Part }) {
  const mode = useSettings((settings) => settings.mode);
  const built = useBuild(part).result;
  const [draft, setDraft] = useState<VoxelChoice | null>(null);
  const { shape } = part.steps[0];
  const fits = built && (built.hasEvm || mode === 'bounds');
  const ownsCamera = mode === 'sweep' || mode === 'boundary';
  useSubject(fits && ownsCamera ? placedBounds(built.drawing.bounds, part.pose) : undefined, `${part.id} evm`);
  const Mode = MODES[mode];
  return (
    <>
      <Slot name="panel">
        <div className="padded modes">
          <Segmented
            label="Topic"
            value={mode}
            options={[
              ['sweep', 'Sweep'],
              ['boolean', 'Boolean'],
              ['boundary', 'Boundary'],
              ['bounds', 'CSG bounds'],
            ]}
            onChange={(chosen) => useSettings.setState({ mode: chosen })}
          />
        </div>
        {shape.kind === 'file' && shape.voxels && ownsCamera && (
          <Threshold part={part} file={shape.file} voxels={shape.voxels} draft={draft} onDraft={setDraft} />
        )}
        {built && !fits && <Voxelise part={part} />}
      </Slot>
      {draft && shape.kind === 'file' ? (
        <ThresholdPreview part={part} file={shape.file} draft={draft} />
      ) : fits ? (
        <Mode part={part} built={built} source={sourceOfPart(part)} />
      ) : (
        <PartAlone part={part} />
      )}
    </>
  );
}

export default function Evm() {
  return <NeedsSolid sample="Every vertex">{(part) => <EvmOfPart key={part.id} part={part} />}</NeedsSolid>;
}
