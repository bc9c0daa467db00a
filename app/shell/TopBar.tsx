import { Check, Moon, Redo2, Shapes, Sun, TriangleAlert, Undo2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useState } from 'react';
import { useSaving } from '../scene/autosave.ts';
import { redo, undo, useScene } from '../scene/store.ts';
import { IconButton } from '../ui/controls.tsx';
import { toggleTheme, useTheme } from '../ui/theme.ts';
import { useKeys } from '../ui/use-keys.ts';
import { WORKSPACES } from '../workspaces/index.ts';
import { FileMenu } from './FileMenu.tsx';
import { SampleGallery } from './SampleGallery.tsx';

const SAVING_WORDS = { saved: 'Saved in this browser', saving: 'Saving…', failed: 'Not saved' };

export function TopBar() {
  const [showSamples, setShowSamples] = useState(false);
  const dark = useTheme((theme) => theme.dark);
  const undoes = useScene((scene) => scene.past.at(-1)?.label);
  const redoes = useScene((scene) => scene.future.at(-1)?.label);
  const saving = useSaving((store) => store.status);
  useKeys({ 'mod+z': undo, 'mod+shift+z': redo, 'mod+y': redo });
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        <span>Solidscope</span>
      </h1>
      <FileMenu />
      <IconButton icon={Shapes} label="Samples" worded onClick={() => setShowSamples(true)} />
      <IconButton
        icon={Undo2}
        label="Undo"
        title={`Undo ${undoes?.toLowerCase() ?? ''} (Ctrl+Z)`}
        disabled={!undoes}
        onClick={undo}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        title={`Redo ${redoes?.toLowerCase() ?? ''} (Ctrl+Y)`}
        disabled={!redoes}
        onClick={redo}
      />
      <Tabs.List className="tabs" aria-label="Workspaces">
        {WORKSPACES.map(({ id, name }) => (
          <Tabs.Trigger key={id} value={id}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <span
        className={`saving ${saving === 'failed' ? 'bad' : 'soft'}`}
        role="img"
        aria-label={SAVING_WORDS[saving]}
        title={SAVING_WORDS[saving]}
      >
        {saving === 'failed' ? <TriangleAlert size={16} /> : <Check size={16} opacity={saving === 'saved' ? 1 : 0.2} />}
        {saving === 'failed' ? 'Not saved' : 'Saved'}
      </span>
      <IconButton icon={dark ? Sun : Moon} label={dark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
      {showSamples && <SampleGallery onClose={() => setShowSamples(false)} />}
    </header>
  );
}
