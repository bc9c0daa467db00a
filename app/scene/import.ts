import { placed } from '../../src/csg/steps.ts';
import { refuseOversized } from '../../src/formats/limits.ts';
import { InputError } from '../../src/geometry/input-error.ts';
import { messageOf } from '../workers/runner.ts';
import { buildPart, sceneRunner, tryEdit } from './built-parts.ts';
import { notify, whileBusy } from './notices.ts';
import { sourceOf } from './part-source.ts';
import { addPart, newId } from './parts.ts';
import { EMPTY_DOCUMENT, openDocument, useScene } from './store.ts';

/** Opens each document, and adds each solid to the scene. A file that is neither gets a message and changes nothing. */
export async function importFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      await whileBusy(`Reading ${file.name}…`, (signal) => importFile(file, signal));
    } catch (error) {
      if (error instanceof DOMException && error.name === 'AbortError') return;
      notify({ kind: 'error', text: `Cannot open ${file.name}: ${messageOf(error)}.` });
    }
  }
}

async function importFile(file: File, signal: AbortSignal): Promise<void> {
  refuseOversized(file.name, file.size);
  const saved = await sceneRunner.run((api) => api.readDocument(file, file.name), { signal, interruptible: true });
  if (saved) {
    for (const part of saved.parts) {
      await buildPart(sourceOf(part.steps, saved.files), signal).catch((error: unknown) => {
        throw signal.aborted ? error : new InputError(`its part “${part.name}” cannot be built: ${messageOf(error)}`);
      });
    }
    return openDocument(saved);
  }
  const id = newId();
  // A File is only a handle, which goes dead when the file on disk changes.
  const files = { [id]: { name: file.name, content: await new Response(file.stream()).blob() } };
  const steps = [placed({ kind: 'file', file: id })];
  const { info } = await buildPart(sourceOf(steps, files), signal);
  const name = file.name.replace(/(.)\.\w+$/, '$1');
  await tryEdit(`Import ${file.name}`, (document) => {
    const isFirst = useScene.getState().pristine || (document.parts.length === 0 && document.name === EMPTY_DOCUMENT.name);
    return addPart(isFirst ? { name, parts: [], files } : { ...document, files: { ...document.files, ...files } }, name, steps);
  });
  if (info.warnings.length > 0) notify({ kind: 'info', text: `Repaired ${file.name}: ${info.warnings.join('; ')}.` });
}
