import { type BuiltInLesson, tex, viewsOf } from './built-in.ts';

const dps = viewsOf('simplify', { finest: 5, comparison: 'alone' });
const interference = viewsOf('interference');
const grid = viewsOf('flow-grid');

export const METHOD_LESSONS: readonly BuiltInLesson[] = [
  {
    title: 'DPS: simpler solids, with a promise',
    about: 'Through an octree to few faces, with small holes closed and the error bounded.',
    source: 'Andújar, Ayala and Brunet, The Discretized Polyhedra Simplification, 1999.',
    steps: [
      {
        title: 'Forget the faces',
        scene: 'Perforated plate',
        view: dps(undefined, { stage: 'octree', cutAway: 0.3 }),
        text: `DPS first records only which cubes of an [octree] the surface passes through. Whatever is smaller than a [grey node] is
          forgotten, and that is the point.`,
      },
      {
        title: 'Rebuild a solid',
        scene: 'Perforated plate',
        view: dps(undefined, { stage: 'reconstruction' }),
        text: tex`A staircase through the grey nodes is always a valid solid. It cannot stray further than the diagonal of a node. With
          a root of side $s$, at level $l$ that is $$\varepsilon = \frac{\sqrt 3\, s}{2^l}$$`,
      },
      {
        title: 'Merge the faces',
        scene: 'Perforated plate',
        view: dps(-1, { comparison: 'beside' }),
        text: `Neighbouring faces now merge, as long as the surface stays by its nodes and crosses nothing. So the bound on the
          [Hausdorff distance] holds. Press play to watch, and note the [genus] in the table.`,
      },
      {
        title: 'A coarser level',
        scene: 'Perforated plate',
        view: dps(-1, { comparison: 'beside', level: 3 }),
        question: {
          prompt: 'The widest holes are 6 across. At level 3 a node is just over 6 wide. How many holes will be left?',
          fact: 'genus',
          kind: 'number',
        },
        text: `A hole stays only if a chain of white nodes leads through it. Methods that collapse edges of the surface cannot close holes
          like this.`,
      },
      {
        title: 'Keep the look',
        scene: 'Drilled bead',
        view: dps(-1, { method: 'hybrid', level: 4 }),
        text: `An octree knows nothing of normals or colours. Hybrid DPS keeps the surface of the level before, and collapses its edges.`,
      },
      {
        title: 'Rebuild only where needed',
        scene: 'Drilled bead',
        view: dps(2, { method: 'hybrid', level: 4, beside: 'nothing' }),
        text: `Only where the topology changes is a patch taken from the octree and stitched in. So both methods end with the same genus.`,
      },
    ],
  },
  {
    title: 'Interference without convex pieces',
    about: 'Signs of determinants tell separate, touching and overlapping apart.',
    source: 'Thomas and Torras, Interference Detection between Non-Convex Polyhedra Revisited.',
    steps: [
      {
        title: 'Boxes are not enough',
        scene: 'Chain links',
        view: interference(),
        text: `These links are separate, though their boxes and their hulls overlap. Drag the middle one until it blinks.`,
      },
      {
        title: 'An edge through a face',
        scene: 'Peg and hole',
        view: interference(11, { mode: 'path' }),
        text: tex`Two solids overlap if an edge of one pierces a face of the other. Each piercing point is a [witness]. The first
          [predicate] asks on which side of the face's plane a vertex lies: $$A = \operatorname{sign}\,\bigl(n \cdot (v - p)\bigr)$$`,
      },
      {
        title: 'Count the sides',
        scene: 'Chain links',
        view: interference(undefined, { mode: 'explain' }),
        text: `If the edge's ends differ in that sign, lay a half-plane along the edge, and count the sides of the face that cross it.
          An odd count means that it pierces, even if the face has holes. Click an edge and a face to see each sign.`,
      },
      {
        title: 'A perfect fit',
        scene: 'Peg and hole',
        view: interference(-1, { mode: 'path' }),
        question: {
          prompt: 'The peg is exactly as wide as the hole. Once it is pushed home, will the parts overlap?',
          fact: 'overlapping',
          kind: 'yes-no',
        },
        text: `The signs are zero where faces lie on each other. Parts that share surface and no volume only touch, which is what an
          assembly needs to know.`,
      },
      {
        title: 'No edge pierces',
        scene: 'Part in a cavity',
        view: interference(),
        text: `The pebble is separate in its cavity. Drag it into the thick wall, until it is wholly inside. No edge pierces then, so one
          vertex of each part is also tested for lying in the other.`,
      },
      {
        title: 'How far apart?',
        scene: 'Workcell',
        view: interference(0, { mode: 'path' }),
        text: tex`Put distances in place of signs, with minimum for "and" and maximum for "or". The same formula then gives a lower
          bound on the distance: $$\ell \le d(P, Q)$$ Play the path, and compare the two.`,
      },
    ],
  },
  {
    title: 'Run-length grids for flow',
    about: 'Scan lines turn an assembly into a graded grid with the porosity of every cell.',
    source: 'Arakawa, Mitani and Ichiyanagi, Pre-processing of FDM-based Numerical Fluid Analysis Using Runlength, 1993.',
    steps: [
      {
        title: 'A solid as runs',
        scene: 'Reactor chamber',
        view: grid(4, { stage: 'runs' }),
        text: tex`Send parallel lines through the solid, and keep each [run]. For $n$ lines a side that takes about $n^2$ numbers, where
          voxels take $n^3$. Step on to raise $n$.`,
      },
      {
        title: 'Compare sections',
        scene: 'Reactor chamber',
        view: grid(273, { axis: 2 }),
        text: tex`A flow solver wants grid planes on the walls. So compare each [section] with the one before:
          $$D = \frac{\operatorname{area}(p \oplus q)}{\operatorname{area}(p \cup q)}$$ Here the wafer stage begins.`,
      },
      {
        title: 'A jump, not a slope',
        scene: 'Cabin',
        view: grid(120, { axis: 0 }),
        question: {
          prompt:
            'Along the sloping windscreen, every section differs from the one before. Will a section in the middle of it get a plane?',
          fact: 'planeHere',
          kind: 'yes-no',
        },
        text: tex`A slope changes as much at each step, and only a wall stands out: $$D_p - D_{p-1} - D_{p+1} > \alpha$$ A small wall
          is caught by its own region's change, or by a new number of loops.`,
      },
      {
        title: 'Grade the cells',
        scene: 'Cabin',
        view: grid(undefined, { axis: 2 }),
        text: `Cells side by side may differ by at most 1.5, so more planes go between the detected ones. Drag a plane on the ruler, and
          see the faults marked.`,
      },
      {
        title: 'What the planes miss',
        scene: 'Cabin',
        view: grid(10, { stage: 'fractions', axis: 1 }),
        text: `Slopes cut through cells. Adding up the runs in each gives its [fluid fraction], and for each cell face its [aperture].
          Point at a cell to read it.`,
      },
      {
        title: 'Round parts',
        scene: 'Disk drive',
        view: grid(6, { stage: 'fractions', axis: 2 }),
        text: tex`The same steps work across $r$, $\theta$ and $z$, so the cells follow the platters. The panel shows
          how well they add up to the exact volume.`,
      },
    ],
  },
];
