import { type BuiltInLesson, tex, viewsOf } from './built-in.ts';

const sweep = viewsOf('evm');
const boolean = viewsOf('evm', { mode: 'boolean' });
const bounds = viewsOf('evm', { mode: 'bounds' });
const boundary = viewsOf('evm', { mode: 'boundary' });

const EVM_PAPER = 'Aguilera and Ayala, Orthogonal Polyhedra as Geometric Bounds in Constructive Solid Geometry, 1997.';

export const EVM_LESSONS: readonly BuiltInLesson[] = [
  {
    title: 'The EVM and its Booleans',
    about: 'An orthogonal solid as a sorted list of some of its vertices, and nothing else.',
    source: EVM_PAPER,
    steps: [
      {
        title: 'Brinks',
        scene: 'Every vertex',
        view: sweep(-1, { layers: ['x', 'y', 'z', 'vertices', 'solid'] }),
        text: `In an [orthogonal polyhedron], edges line up into [brinks|brink]. Each brink ends in an [extreme vertex]. The Extreme
          Vertices Model stores those vertices alone: no edges, and no faces.`,
      },
      {
        title: 'What is left out',
        scene: 'Every vertex',
        view: sweep(-1, { layers: ['vertices', 'others', 'touching', 'solid'] }),
        text: `Other vertices lie inside brinks, or where the solid is [non-manifold]. They need not be stored. Sort the extreme
          vertices along any axis, and each pair in turn is a brink.`,
      },
      {
        title: 'A slot and a hole',
        scene: 'Slot and hole',
        view: sweep(-1, { layers: ['vertices', 'solid'] }),
        question: { prompt: 'A box has 8 extreme vertices. How many has this block?', fact: 'extremeVertices', kind: 'number' },
        text: 'Cutting away a box adds its eight corners, unless one falls on a vertex that is there already. Then the two cancel.',
      },
      {
        title: 'Sections by XOR',
        scene: 'Slot and hole',
        view: sweep(2, { layers: ['vertices', 'section', 'forward', 'backward', 'solid'] }),
        text: tex`Sweep along x. The [section] changes only at a [plane of vertices] $C_k$, and the change is that plane's own region:
          $$S_k = S_{k-1} \oplus C_k$$ Step through the planes, and watch the three flat views.`,
      },
      {
        title: 'A Boolean, plane by plane',
        scene: 'Two solids',
        view: boolean(3),
        text: tex`Merge the planes of two solids, and keep a section of each. The result's section is the same Boolean one dimension
          down: $$S(P \cup Q) = S(P) \cup S(Q)$$ Its planes of vertices are the [XOR] of successive sections.`,
      },
      {
        title: 'XOR needs no sweep',
        scene: 'Two solids',
        view: boolean(-1, { operation: 'xor' }),
        text: tex`For XOR it is enough to merge the two lists, and drop each vertex that is in both:
          $$EV(P \oplus Q) = EV(P) \oplus EV(Q)$$ Try the other operations in the panel.`,
      },
    ],
  },
  {
    title: 'Bounds in a CSG tree',
    about: 'Four ways to say where a solid can be before building it, from loose to tight.',
    source: EVM_PAPER,
    steps: [
      {
        title: 'Why bound a tree?',
        scene: 'Clipped bracket',
        view: bounds(0, { bound: 'plain' }),
        text: `Building the solid of a [CSG tree] is costly. A simple shape that surely contains it tells us where not to look. For a
          primitive, that is its box.`,
      },
      {
        title: 'Plain boxes',
        scene: 'Clipped bracket',
        view: bounds(-1, { bound: 'plain' }),
        text: tex`Boxes go up the tree. An intersection takes the overlap, and a difference keeps the first box. A union is the weak
          point, since it takes in all the space between: $$B(P \cup Q) = \mathrm{box}\bigl(B(P) \cup B(Q)\bigr)$$`,
      },
      {
        title: 'Down again',
        scene: 'Clipped bracket',
        view: bounds(-1, { bound: 's' }),
        text: `What lies outside a node's box cannot matter below it. [S-bounds|S-bound] clip each child to its parent, and go up
          again, until no box shrinks.`,
      },
      {
        title: 'Multiply it out',
        scene: 'Clipped bracket',
        view: bounds(-1, { bound: 'disjunctive' }),
        text: tex`Write the tree as a union of intersections: $$(A \cup B) \cap C = (A \cap C) \cup (B \cap C)$$ Empty terms drop out,
          but their number can grow very fast.`,
      },
      {
        title: 'Keep the corners',
        scene: 'Clipped bracket',
        view: bounds(-1, { bound: 'orthogonal' }),
        question: {
          prompt: 'Now the bound may be any [orthogonal polyhedron]. Will it be as small as the solid itself?',
          fact: 'boundIsExact',
          kind: 'yes-no',
        },
        text: `Booleans of orthogonal solids are orthogonal, so unions lose nothing. Only round and slanted primitives still leave slack.`,
      },
      {
        title: 'The trap in a difference',
        scene: 'Clipped bracket',
        view: bounds(-1, { bound: 'orthogonal' }),
        text: tex`Look at the hole. Taking away the drill's bounding box would take real material with it. Only a bound from inside
          may go: $$\mathrm{out}(P - Q) = \mathrm{out}(P) - \mathrm{in}(Q)$$`,
      },
    ],
  },
  {
    title: 'From vertices back to faces',
    about: 'Two plane sweeps find every face and its holes, with no point-in-polygon test.',
    source: 'Ayala and Vergara, An improved boundary extraction algorithm.',
    steps: [
      {
        title: 'Where the faces are',
        scene: 'Slot and hole',
        view: sweep(1, { layers: ['forward', 'backward', 'solid'] }),
        text: tex`Faces lie where one [section] differs from the next. What ends faces forward, and what starts faces back:
          $$F_k = S_{k-1} - S_k$$ $$B_k = S_k - S_{k-1}$$ Each is a flat region that is known only by its vertices.`,
      },
      {
        title: 'Sweep a line',
        scene: 'Contours',
        view: boundary(1),
        text: `Here is one such region. A line sweeps across it, and stops at each [brink]. A brink whose ends are both new opens a
          [contour], which gets a number.`,
      },
      {
        title: 'Grow and join',
        scene: 'Contours',
        view: boundary(9),
        text: `A brink with one known end makes a contour longer. With two, it closes a contour or joins two into one. Step on, and
          watch the numbers.`,
      },
      {
        title: 'Faces and holes',
        scene: 'Contours',
        view: boundary(-1),
        question: {
          prompt: 'How many separate faces has the shaded region? Pieces that share only a corner are two.',
          fact: 'faces',
          kind: 'number',
        },
        text: `The second sweep places each contour by the edge just below where it starts. That edge belongs to the contour round it,
          or to a neighbour with the same parent. So the tree of faces and holes needs no other test.`,
      },
      {
        title: 'Touching at a corner',
        scene: 'Contours',
        view: boundary(-1, { keepNonManifold: true }),
        text: `Two faces meet at a [non-manifold] vertex, which the EVM does not store. They can be kept as one face, as now, or parted.
          Use the switch in the panel to compare.`,
      },
    ],
  },
];
