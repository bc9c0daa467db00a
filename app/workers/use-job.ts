import type { Remote } from 'comlink';
import { useEffect, useEffectEvent, useState } from 'react';
import type { RecentCache } from './recent-cache.ts';
import { messageOf, type Progress, type Runner, type RunOptions } from './runner.ts';

export interface JobState<Result> {
  readonly status: 'idle' | 'running' | 'done' | 'failed' | 'cancelled';
  readonly result?: Result;
  readonly error?: string;
  readonly progress?: Progress;
}

export interface Job<Result> extends JobState<Result> {
  cancel(): void;
  retry(): void;
}

interface JobOptions<Result> extends Pick<RunOptions, 'interruptible' | 'background'> {
  readonly cache?: RecentCache<Result>;
}

/**
 * Runs `work` in a worker whenever `key` changes, or not at all while it is null. The key must name everything that the
 * result depends on. A newer key withdraws the older job, and a result is only ever returned for the current key.
 */
export function useJob<Api, Result>(
  runner: Runner<Api>,
  key: string | null,
  work: (api: Remote<Api>) => Promise<Result>,
  { cache, interruptible, background }: JobOptions<Result> = {},
): Job<Result> {
  const [state, setState] = useState<JobState<Result> & { key: string | null }>({ key, status: 'running' });
  if (state.key !== key) setState({ key, status: 'running' });
  const cached = key === null ? undefined : cache?.get(key);
  const wanted = key !== null && cached === undefined && state.key === key && state.status === 'running';
  const start = useEffectEvent((signal: AbortSignal) =>
    runner.run(work, {
      signal,
      interruptible,
      background,
      onProgress: (progress) => setState({ key, status: 'running', progress }),
    }),
  );

  useEffect(() => {
    if (!wanted) return;
    const controller = new AbortController();
    start(controller.signal).then(
      (result) => {
        cache?.set(key, result);
        if (!controller.signal.aborted) setState({ key, status: 'done', result });
      },
      (error: unknown) => controller.signal.aborted || setState({ key, status: 'failed', error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [key, wanted, cache]);

  const controls = { cancel: () => setState({ key, status: 'cancelled' }), retry: () => setState({ key, status: 'running' }) };
  if (key === null) return { status: 'idle', ...controls };
  if (cached !== undefined) return { status: 'done', result: cached, ...controls };
  return state.key === key ? { ...state, ...controls } : { status: 'running', ...controls };
}
