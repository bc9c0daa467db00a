// Share links in the address bar. The fragment never reaches a server.
import type { Shared } from '../../src/formats/link.ts';
import { InputError } from '../../src/geometry/input-error.ts';
import { openBorrowed } from './autosave.ts';
import { sceneRunner } from './built-parts.ts';
import { requireBuildable } from './import.tsx';
import { playLesson } from './lesson-store.ts';
import { complainOf, whileBusy } from './notices.ts';
import { showView } from './shown.ts';
import { useScene } from './store.ts';

const fragment = () => new URLSearchParams(location.hash.slice(1));

export const isEmbedded = (): boolean => fragment().has('embed');

/** Null if it is too large for a link. */
export async function linkTo(shared: Shared): Promise<{ plain: string; embedded: string } | null> {
  const packed = await sceneRunner.run((api) => api.writeLink(shared));
  const page = location.origin + location.pathname;
  return packed === null ? null : { plain: `${page}#v1=${packed}`, embedded: `${page}#embed&v1=${packed}` };
}

/** Once the scene is no longer the link's, a reload should bring back the visitor's own. */
function forgetLinkLater(): void {
  const { hash } = location;
  const stop = useScene.subscribe((scene, before) => {
    if (scene.document === before.document || isEmbedded()) return;
    if (location.hash === hash) history.replaceState(null, '', location.pathname);
    stop();
  });
}

/** Opens what the address holds, beside the visitor's documents. Says whether it did. */
export async function openLink(): Promise<boolean> {
  const [version, packed] = [...fragment()].find(([key]) => /^v\d+$/.test(key)) ?? [];
  if (packed === undefined) return false;
  try {
    if (version !== 'v1') throw new InputError('it was made by a newer Solidscope');
    const shared = await sceneRunner.run<Shared>((api) => api.readLink(packed));
    if ('lesson' in shared) playLesson(shared.lesson);
    else {
      await whileBusy('Opening the link…', (signal) => requireBuildable(shared.document, signal));
      openBorrowed(shared.document);
      showView(shared.view);
    }
    forgetLinkLater();
    return true;
  } catch (error) {
    complainOf('Cannot open this link')(error);
    return false;
  }
}
