import type { Remote } from 'comlink';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { messageOf, type Runner } from './runner.ts';

export interface Latest<Result> {
  readonly result?: Result;
  readonly error?: string;
  /** Whether the result or error is for the present key. */
  readonly current: boolean;
}

/**
 * For things that follow a drag. One job runs at a time, and when it ends only the newest key is asked for; meanwhile the
 * last answer stays. An answer is dropped when the key turns null or the subject changes.
 */
export function useLatest<Api, Result>(
  runner: Runner<Api>,
  subject: string,
  key: string | null,
  work: (api: Remote<Api>) => Promise<Result>,
): Latest<Result> {
  const [answer, setAnswer] = useState<{ subject: string; key: string; result?: Result; error?: string } | null>(null);
  const busy = useRef(false);
  const start = useEffectEvent(() => runner.run(work));
  const current = answer?.subject === subject && answer.key === key;
  if (key === null && answer) setAnswer(null);
  useEffect(() => {
    if (key === null || busy.current || (answer?.subject === subject && answer.key === key)) return;
    busy.current = true;
    const settle = (outcome: { result?: Result; error?: string }) => {
      busy.current = false;
      setAnswer({ subject, key, ...outcome });
    };
    start().then(
      (result) => settle({ result }),
      (error: unknown) => settle({ error: messageOf(error) }),
    );
  }, [subject, key, answer]);
  return key !== null && answer?.subject === subject ? { result: answer.result, error: answer.error, current } : { current: false };
}
