import type { Part } from '../../../src/csg/part.ts';
import { sourceOfPart, useBuild } from '../../scene/built-parts.ts';
import { NeedsPart, PartAlone } from '../../scene/NeedsPart.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { Slot } from '../../ui/slots.tsx';
import { Controls, KeepLevel } from './Controls.tsx';
import { Figures } from './Figures.tsx';
import { LevelView } from './LevelView.tsx';
import { useSettings } from './store.ts';
import { useLevels } from './use-levels.ts';
import './simplify.css';

function LevelsOfPart({ part }: { part: Part }) {
  const { fit, feasibility, finest, level: wanted } = useSettings();
  const source = sourceOfPart(part);
  const built = useBuild(part).result;
  const { levels, job, subject } = useLevels(source);
  const shown = levels.at(Math.min(wanted, levels.length) - 1);
  const level = shown?.level ?? 1;
  const stopAt = (last: number) => useSettings.setState({ finest: Math.max(3, last) });
  return (
    <>
      <Slot name="panel">
        <Controls level={level} />
        {shown && <Figures levels={levels} current={level} onPick={(picked) => useSettings.setState({ level: picked })} />}
        {shown && <KeepLevel part={part} shown={shown} />}
      </Slot>
      <Slot name="hud">
        <JobStatus
          job={{ ...job, cancel: levels.length >= 3 ? () => stopAt(levels.length) : job.cancel }}
          doing={`Making level ${levels.length + 1}`}
        >
          {finest > 3 && (
            <button type="button" className="button primary" onClick={() => stopAt(finest - 1)}>
              Go to level {finest - 1} instead
            </button>
          )}
        </JobStatus>
      </Slot>
      {shown && built ? (
        <LevelView
          part={part}
          original={built.drawing}
          originalFaces={built.info.faces}
          request={{ source, fit, feasibility, level }}
          shown={shown}
          subject={subject}
        />
      ) : (
        <PartAlone part={part} />
      )}
    </>
  );
}

export default function Simplify() {
  return <NeedsPart sample="Slatted chair">{(part) => <LevelsOfPart key={part.id} part={part} />}</NeedsPart>;
}
