import { FolderOpen } from 'lucide-react';
import { useRef, useState } from 'react';
import { MESH_FORMATS, type MeshFormat } from '../../src/formats/scene-mesh.ts';
import { downloadDocument } from '../scene/autosave.ts';
import { sceneRunner } from '../scene/built-parts.ts';
import { importFiles } from '../scene/import.tsx';
import { EMPTY_DOCUMENT, openDocument, selectedParts, useScene } from '../scene/store.ts';
import { showWorkspace } from '../scene/workspace.ts';
import { Dialog, IconButton, Segmented } from '../ui/controls.tsx';
import { download } from '../ui/download.ts';
import { countOf } from '../ui/format.ts';
import { Menu, MenuItem, MenuRule } from '../ui/Menu.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { photograph } from '../viewport/photograph.ts';
import { RecentDocuments } from './RecentDocuments.tsx';

function ExportDialog({ onClose }: { onClose: () => void }) {
  const scene = useScene();
  const groups = { selected: selectedParts(scene), visible: scene.document.parts.filter((part) => !part.hidden) };
  const [which, setWhich] = useState<keyof typeof groups>(groups.selected.length > 0 ? 'selected' : 'visible');
  const parts = groups[which];
  const save = (format: MeshFormat) => {
    const name = parts.length === 1 ? parts[0].name : scene.document.name;
    void download(
      `${name}.${format}`,
      sceneRunner.run((api) => api.exportParts(parts, scene.document, format)),
    );
    onClose();
  };
  return (
    <Dialog title="Export parts" onClose={onClose}>
      <div className="stack">
        <Segmented
          label="Which parts"
          value={which}
          options={(['selected', 'visible'] as const).map((group) => [group, countOf(groups[group].length, `${group} part`)])}
          onChange={setWhich}
        />
        <div className="row">
          {MESH_FORMATS.map((format) => (
            <button key={format} type="button" className="button grow" disabled={parts.length === 0} onClick={() => save(format)}>
              {format.toUpperCase()}
            </button>
          ))}
        </div>
        <p className="soft">Parts are written where they stand. 3MF and GLB keep their colours and unit.</p>
      </div>
    </Dialog>
  );
}

export function FileMenu() {
  const picker = useRef<HTMLInputElement>(null);
  const [dialog, setDialog] = useState<'recent' | 'export' | null>(null);
  const pickFiles = () => picker.current?.click();
  const save = () => void downloadDocument();
  const startAfresh = () => {
    openDocument(EMPTY_DOCUMENT);
    showWorkspace('model');
  };
  useKeys({ 'mod+o': pickFiles, 'mod+s': save });
  return (
    <>
      <Menu label="File">
        <MenuItem label="New" onSelect={startAfresh} />
        <MenuItem label="Open or import…" note="Ctrl+O" onSelect={pickFiles} />
        <MenuItem label="Recent documents…" onSelect={() => setDialog('recent')} />
        <MenuRule />
        <MenuItem label="Save document" note="Ctrl+S" onSelect={save} />
        <MenuItem label="Export parts…" onSelect={() => setDialog('export')} />
        <MenuItem
          label="Save view as PNG"
          onSelect={() => void download(`${useScene.getState().document.name}.png`, photograph())}
        />
      </Menu>
      <IconButton icon={FolderOpen} label="Open" shortcut="Ctrl+O" worded onClick={pickFiles} />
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
      {dialog === 'recent' && <RecentDocuments onClose={() => setDialog(null)} />}
      {dialog === 'export' && <ExportDialog onClose={() => setDialog(null)} />}
    </>
  );
}
