import { sceneRunner } from '../scene/built-parts.ts';
import { sourceOf } from '../scene/part-source.ts';
import { openSample, SAMPLES, type Sample } from '../scene/samples.ts';
import { Dialog, Picture } from '../ui/controls.tsx';
import { RecentCache } from '../workers/recent-cache.ts';
import { useJob } from '../workers/use-job.ts';

const PICTURE_SIZE = 104;
const pictures = new RecentCache<ImageData>(SAMPLES.length);

function SampleCard({ sample, onOpen }: { sample: Sample; onOpen: () => void }) {
  const picture = useJob(sceneRunner, sample.name, (api) => api.picture(sourceOf(sample.steps, {}), 2 * PICTURE_SIZE), {
    cache: pictures,
    background: true,
  });
  return (
    <button type="button" onClick={onOpen}>
      <Picture image={picture.result} size={PICTURE_SIZE} />
      <span>
        <strong>{sample.name}</strong> <span className="soft">{sample.about}</span>
      </span>
    </button>
  );
}

export function SampleGallery({ onClose }: { onClose: () => void }) {
  const open = (sample: Sample) => {
    openSample(sample);
    onClose();
  };
  return (
    <Dialog title="Samples" onClose={onClose}>
      <div className="gallery">
        {SAMPLES.map((sample) => (
          <SampleCard key={sample.name} sample={sample} onOpen={() => open(sample)} />
        ))}
      </div>
    </Dialog>
  );
}
