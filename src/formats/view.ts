import * as v from 'valibot';

const number = v.pipe(v.number(), v.finite());

/** How a document is being looked at. Links and lessons hold these, so their keys stay. */
export const viewSchema = v.object({
  workspace: v.string(),
  /** The workspace checks its own settings, and passes over those that it does not know. */
  settings: v.optional(v.record(v.string(), v.unknown())),
  /** The player's place from 0, or from -1 at the end. */
  step: v.optional(v.pipe(v.number(), v.safeInteger())),
  /** Places in the list of parts. */
  selection: v.optional(v.array(v.pipe(v.number(), v.safeInteger()))),
  camera: v.optional(
    v.object({
      target: v.pipe(v.strictTuple([number, number, number]), v.readonly()),
      azimuth: number,
      polar: number,
      halfHeight: v.pipe(number, v.gtValue(0)),
    }),
  ),
  orthographic: v.optional(v.boolean()),
});

export type View = v.InferOutput<typeof viewSchema>;
