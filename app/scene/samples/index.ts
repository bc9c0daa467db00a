import type { SceneDocument } from '../../../src/csg/part.ts';
import { addPart } from '../parts.ts';
import { openDocument } from '../store.ts';
import { DECOMPOSE_SAMPLES } from './decompose.ts';
import { EVM_SAMPLES } from './evm.ts';
import { FEATURE_SAMPLES } from './features.ts';
import { INTERFERENCE_SAMPLES } from './interference.ts';
import { partsOf, type Sample } from './sample.ts';
import { SIMPLIFY_SAMPLES } from './simplify.ts';

/** By the workspace they were made for. */
export const SAMPLES: Readonly<Record<string, readonly Sample[]>> = {
  decompose: DECOMPOSE_SAMPLES,
  evm: EVM_SAMPLES,
  features: FEATURE_SAMPLES,
  simplify: SIMPLIFY_SAMPLES,
  interference: INTERFERENCE_SAMPLES,
};

export function openSample(name: string): void {
  const sample =
    Object.values(SAMPLES)
      .flat()
      .find((candidate) => candidate.name === name) ?? DECOMPOSE_SAMPLES[0];
  const empty: SceneDocument = { name: sample.name, parts: [], files: {} };
  openDocument(
    partsOf(sample).reduce((document, part) => addPart(document, part.name, part.steps, part.pose, part.path), empty),
    true,
  );
}
