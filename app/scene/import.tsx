import type { RawLayout } from '../../src/csg/shape.ts';
import { placed } from '../../src/csg/steps.ts';
import { refuseOversized } from '../../src/formats/limits.ts';
import { InputError } from '../../src/geometry/input-error.ts';
import { ask } from '../ui/ask.ts';
import { messageOf } from '../workers/runner.ts';
import { buildPart, sceneRunner, tryEdit } from './built-parts.ts';
import type { FileKind } from './inspect-file.ts';
import { complainOf, notify, wasCancelled, whileBusy } from './notices.ts';
import { sourceOf } from './part-source.ts';
import { addPart, newId } from './parts.ts';
import { RawLayoutDialog } from './RawLayoutDialog.tsx';
import { EMPTY_DOCUMENT, openDocument, useScene } from './store.ts';
import { showWorkspace } from './workspace.ts';

/** Opens each document, and adds each solid to the scene. A file that is neither gets a message and changes nothing. */
export async function importFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      await whileBusy(`Reading ${file.name}…`, (signal) => importFile(file, signal));
    } catch (error) {
      if (wasCancelled(error)) return;
      complainOf(`Cannot open ${file.name}`)(error);
    }
  }
}

async function importFile(file: File, signal: AbortSignal): Promise<void> {
  refuseOversized(file.name, file.size);
  const inspect = (layout?: RawLayout) =>
    sceneRunner.run<FileKind>((api) => api.inspectFile(file, file.name, layout), { signal, interruptible: true });
  const first = await inspect();
  const raw =
    first.kind === 'headerless'
      ? await ask<RawLayout | null>((answer) => <RawLayoutDialog name={file.name} bytes={first.bytes} onAnswer={answer} />)
      : undefined;
  if (raw === null) return;
  const found = raw ? await inspect(raw) : first;
  if (found.kind === 'document') {
    const saved = found.document;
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
  const steps = [
    placed({ kind: 'file', file: id, ...(found.kind === 'volume' && { voxels: { threshold: found.threshold, raw } }) }),
  ];
  const { info, whyNotSolid } = await buildPart(sourceOf(steps, files), signal);
  const name = file.name.replace(/(.)\.\w+?(\.gz)?$/i, '$1');
  const add = () =>
    tryEdit(`Import ${file.name}`, (document) => {
      const isFirst = useScene.getState().pristine || (document.parts.length === 0 && document.name === EMPTY_DOCUMENT.name);
      return addPart(isFirst ? { name, parts: [], files } : { ...document, files: { ...document.files, ...files } }, name, steps);
    });
  if (whyNotSolid) {
    const run = () => add().then(withdraw, complainOf(`Cannot open ${file.name}`));
    const withdraw = notify({
      kind: 'error',
      text: `Cannot open ${file.name} as a solid: ${whyNotSolid}.`,
      action: { label: 'Add as a surface', run },
    });
    return;
  }
  // Its threshold is set there, and a scan is slow to decompose.
  if (found.kind === 'volume') showWorkspace('evm');
  await add();
  if (info.warnings.length > 0) notify({ kind: 'info', text: `${file.name}: ${info.warnings.join('; ')}.` });
}
