import { FolderOpen, Moon, Shapes, Sun } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useRef, useState } from 'react';
import { importFiles } from '../scene/import.ts';
import { IconButton } from '../ui/controls.tsx';
import { toggleTheme, useTheme } from '../ui/theme.ts';
import { useKeys } from '../ui/use-keys.ts';
import { WORKSPACES } from '../workspaces/index.ts';
import { SampleGallery } from './SampleGallery.tsx';

export function TopBar() {
  const picker = useRef<HTMLInputElement>(null);
  const [showSamples, setShowSamples] = useState(false);
  const dark = useTheme((theme) => theme.dark);
  const pickFiles = () => picker.current?.click();
  useKeys({ 'mod+o': pickFiles });
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        <span>Solidscope</span>
      </h1>
      <IconButton icon={FolderOpen} label="Open" shortcut="Ctrl+O" worded onClick={pickFiles} />
      <IconButton icon={Shapes} label="Samples" worded onClick={() => setShowSamples(true)} />
      <Tabs.List className="tabs" aria-label="Workspaces">
        {WORKSPACES.map(({ id, name }) => (
          <Tabs.Trigger key={id} value={id}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <IconButton icon={dark ? Sun : Moon} label={dark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void importFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      {showSamples && <SampleGallery onClose={() => setShowSamples(false)} />}
    </header>
  );
}
