import type { ReactNode } from 'react';
import type { Job } from '../workers/use-job.ts';
import { asSentence } from './format.ts';

/** A job's progress with its Cancel button, or why it has no result. Children are offered when it has failed. */
export function JobStatus({ job, doing, children }: { job: Job<unknown>; doing: string; children?: ReactNode }) {
  if (job.status === 'idle' || job.status === 'done') return null;
  if (job.status === 'running') {
    return (
      <div className="floating hud-centre hud-low stack appears-late" role="status">
        <div className="row spread">
          <span>
            {doing}… <span className="soft">{job.progress?.note}</span>
          </span>
          <button type="button" className="button" onClick={job.cancel}>
            Cancel
          </button>
        </div>
        <progress aria-label={doing} value={job.progress?.share} />
      </div>
    );
  }
  return (
    <div className="floating hud-centre stack" role="alert">
      <p>{job.status === 'failed' ? asSentence(job.error) : `${doing} was cancelled.`}</p>
      <div className="row">
        {(job.status === 'failed' && children) || (
          <button type="button" className="button primary" onClick={job.retry}>
            Run again
          </button>
        )}
      </div>
    </div>
  );
}
