import type { Part } from '../../src/csg/part.ts';
import { RecentCache } from '../workers/recent-cache.ts';
import { Runner } from '../workers/runner.ts';
import { type Job, useJob } from '../workers/use-job.ts';
import { type PartSource, sourceOf } from './part-source.ts';
import { useScene } from './store.ts';
import type { BuiltPart, SceneApi } from './worker.ts';

export const sceneRunner = new Runner<SceneApi>(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));

const builtParts = new RecentCache<BuiltPart>(24);

/** Builds a part before it enters the document, so that a failure changes nothing. */
export const buildPart = (source: PartSource, signal?: AbortSignal): Promise<BuiltPart> =>
  builtParts.obtain(source.key, () => sceneRunner.run((api) => api.build(source), { signal, interruptible: true }));

export const usePartSource = (part: Part): PartSource =>
  sourceOf(
    part.steps,
    useScene((scene) => scene.document.files),
  );

export function useBuiltPart(part: Part): Job<BuiltPart> {
  const source = usePartSource(part);
  return useJob(sceneRunner, source.key, (api) => api.build(source), { cache: builtParts, interruptible: true });
}
