import { placed } from '../../src/csg/steps.ts';
import { refuseOversizedFile } from '../../src/formats/limits.ts';
import { messageOf } from '../workers/runner.ts';
import { buildPart } from './built-parts.ts';
import { notify } from './notices.ts';
import { sourceOf } from './part-source.ts';
import { EMPTY_DOCUMENT, edit, newId, newPart, openDocument, select, useScene } from './store.ts';

/** Adds each file that holds a solid to the scene. One that does not gets a message and changes nothing. */
export async function importFiles(files: readonly File[]): Promise<void> {
  const controller = new AbortController();
  for (const file of files) {
    if (controller.signal.aborted) return;
    const done = notify({
      kind: 'busy',
      text: `Reading ${file.name}…`,
      action: { label: 'Cancel', run: () => controller.abort() },
    });
    try {
      await importFile(file, controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) notify({ kind: 'error', text: `Cannot open ${file.name}: ${messageOf(error)}.` });
    }
    done();
  }
}

async function importFile(file: File, signal: AbortSignal): Promise<void> {
  refuseOversizedFile(file.size);
  const id = newId();
  // A File is only a handle, which goes dead when the file on disk changes.
  const files = { [id]: { name: file.name, content: await new Response(file.stream()).blob() } };
  const steps = [placed({ kind: 'file', file: id })];
  const { info } = await buildPart(sourceOf(steps, files), signal);
  const name = file.name.replace(/(.)\.\w+$/, '$1');
  if (useScene.getState().pristine) openDocument({ ...EMPTY_DOCUMENT, name });
  const part = newPart(name, steps, useScene.getState().document.parts);
  edit(`Import ${file.name}`, (document) => ({
    ...document,
    parts: [...document.parts, part],
    files: { ...document.files, ...files },
  }));
  select(part.id);
  if (info.warnings.length > 0) notify({ kind: 'info', text: `Repaired ${file.name}: ${info.warnings.join('; ')}.` });
}
