import { type BuiltInLesson, tex, viewsOf } from './built-in.ts';

const asv = viewsOf('decompose', { method: 'asv' });
const asovp = viewsOf('decompose', { method: 'asovp' });
const features = viewsOf('features');

export const DECOMPOSITION_LESSONS: readonly BuiltInLesson[] = [
  {
    title: 'ASV, and why it can fail',
    about: 'Any shape as convex volumes, added and removed in turn, until the hulls stop shrinking.',
    source: 'Tang and Woo, Algorithmic Aspects of Alternating Sum of Volumes, part I, 1990.',
    steps: [
      {
        title: 'A solid that is not convex',
        scene: 'Slot and hole',
        view: asv(1),
        text: `Convex solids are easy to test, cut and measure. This block has a slot and a hole, so it is not one. The alternating sum
          of volumes writes it with convex solids alone. Drag in the view to look it over.`,
      },
      {
        title: 'Wrap it',
        scene: 'Slot and hole',
        view: asv(2),
        text: tex`The first term is the [convex hull] $H_1$. It has all of the part, and too much besides.`,
      },
      {
        title: 'What is too much',
        scene: 'Slot and hole',
        view: asv(4),
        text: tex`The surplus is the [deficiency]: $$D_i = H_i - D_{i-1}$$ where $D_0$ is the part. Its faces are the part's inner faces
          turned over, closed by hatched [fictitious faces|fictitious face]. It is not convex either, so it is wrapped in turn.`,
      },
      {
        title: 'The whole sum',
        scene: 'Slot and hole',
        view: asv(0),
        question: {
          prompt: 'The series ends when a deficiency is convex. How many convex volumes will this part need in all?',
          fact: 'leaves',
          kind: 'number',
        },
        text: tex`Each hull takes back what the one before overdid, so the signs alternate: $$D_0 = H_1 - (H_2 - (H_3 - \cdots))$$
          Point at a term to light its [leaf].`,
      },
      {
        title: 'Does it always end?',
        scene: 'Crossed bars',
        view: asv(-1),
        question: {
          prompt: 'Here one bar lies across another. Will the series end for this part?',
          fact: 'converged',
          kind: 'yes-no',
        },
        text: tex`The series needs each hull to be smaller than the last. For the crossed bars it reaches a solid whose deficiency
          touches every corner of its hull. Then $H_{i+1} = H_i$, and the two solids swap places for ever.`,
      },
      {
        title: 'Split it',
        scene: 'Crossed bars',
        view: asv(0, { method: 'asvp' }),
        text: `ASVP cuts the stuck solid with a plane, and goes on with each piece. The series becomes a tree. Press play to watch it
          grow, or drop a part of your own on the page.`,
      },
    ],
  },
  {
    title: 'ASOVP: boxes in place of hulls',
    about: 'For orthogonal parts, the same idea needs only bounding boxes and exclusive or.',
    source: 'Aguilera and Ayala, Faster ASV Decomposition for Orthogonal Polyhedra.',
    steps: [
      {
        title: 'A cheaper wrapper',
        scene: 'Slot and hole',
        view: asovp(2),
        text: `The convex hull of an [orthogonal polyhedron] usually has slanted faces. Its bounding box never does, and it comes from
          the least and greatest coordinates alone.`,
      },
      {
        title: 'Subtracting is XOR',
        scene: 'Slot and hole',
        view: asovp(4),
        text: tex`The solid lies inside its box $B$, so the [deficiency] is an [XOR]: $$B - P = B \oplus P$$ On lists of
          [extreme vertices|extreme vertex] that only means adding the box's eight corners, and striking out any that are there twice.`,
      },
      {
        title: 'When the box shrinks',
        scene: 'Slot and hole',
        view: asovp(8),
        text: `The next box is smaller exactly when the solid has a [fully extremal face]. The deficiency cannot reach that side, since
          the solid has all of it. So a stuck series is seen without building anything.`,
      },
      {
        title: 'Count the boxes',
        scene: 'Slot and hole',
        view: asovp(0),
        question: { prompt: 'How many boxes will the block with its slot and hole take?', fact: 'leaves', kind: 'number' },
        text: tex`The part is the XOR of its boxes, in any order: $$P = B_1 \oplus B_2 \oplus \cdots \oplus B_n$$`,
      },
      {
        title: 'Splitting',
        scene: 'Crossed bars',
        view: asovp(0),
        text: `Neither bar covers a whole side of the box, so the first box is already stuck. The solid is split across an axis, and
          each piece goes on alone. Step through to see the plane.`,
      },
      {
        title: 'A larger part',
        scene: 'Sponge',
        view: asovp(0),
        text: `The sponge has many holes, and its boxes still come at once. Switch to ASVP in the panel, and compare the leaves
          and the time.`,
      },
    ],
  },
  {
    title: 'Form features',
    about: 'From a plain mesh to holes, slots and bosses, by the faces of each volume.',
    source: 'Tang and Woo, Algorithmic Aspects of Alternating Sum of Volumes, part I, 1990.',
    steps: [
      {
        title: 'Terms are not features yet',
        scene: 'Slot and hole',
        view: asv(0),
        text: `A machinist sees a slot and a hole here. ASV's terms include slanted volumes that no tool would cut.
          A [form feature] has to be put together from them.`,
      },
      {
        title: 'Regroup them',
        scene: 'Slot and hole',
        view: asv(-1, { mode: 'rebuild', form: 'disjunctive' }),
        text: tex`Pair each removed hull with the added one after it: $$H_1 - (H_2 - H_3) - H_4$$ Now every term after the first is
          a volume to remove from the [stock].`,
      },
      {
        title: 'Find them all',
        scene: 'Machined block',
        view: features(0),
        question: {
          prompt: 'Turn the block over. How many features were cut from it or joined to it?',
          fact: 'features',
          kind: 'number',
        },
        text: 'Each feature has a colour of its own on the faces that it made. Pick one in the list or in the view.',
      },
      {
        title: 'Start from the stock',
        scene: 'Machined block',
        view: features(1),
        text: `The stock is the part's own enclosing box, in whatever way the part lies. With the convex hull as stock, a step or a
          chamfer would be lost, since the hull cuts it off too.`,
      },
      {
        title: 'Faces name the feature',
        scene: 'Machined block',
        view: features(2),
        text: `A volume has real faces, which it leaves on the part, and open ones, where a tool can enter. One open face makes a pocket.
          Two opposite ones make a passage, and open faces side by side make a slot or a step.`,
      },
      {
        title: 'Machine it',
        scene: 'Machined block',
        view: features(4),
        text: tex`Press play. With the cuts $C_i$ and the joined volumes $J_k$, the part comes back:
          $$P = \Bigl(S - \bigcup C_i\Bigr) \cup \bigcup J_k$$`,
      },
    ],
  },
];
