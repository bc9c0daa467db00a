import type { Fit } from '../../../src/simplification/pictures.ts';
import { countOf, formatNumber } from '../../ui/format.ts';
import type { Reconstruction } from './store.ts';
import type { ShownLevel } from './worker.ts';

const SOLID_NAMES: Record<Fit, string> = {
  in: 'The overflow solid keeps every small cube, a third of a cell wide, that touches no white node.',
  out: 'The underflow solid is the black nodes with every small cube, a third of a cell wide, that touches one.',
  on: 'The balanced solid is the overflow solid, hollowed so that its surface visits every grey node.',
  bounding: 'Grey nodes turn black and their white neighbours grey, so this overflow solid contains the part.',
  bounded: 'Grey nodes turn white and their black neighbours grey, so this overflow solid lies within the part.',
};

const PROMISES: Record<Fit, string> = {
  in: 'Each solid is within',
  out: 'The space round each is within',
  on: 'Each surface is within',
  bounding: 'It contains the part, and each is within',
  bounded: 'It lies inside the part, and the space round each is within',
};

export const emptySentence = ({ level }: ShownLevel): string =>
  `Level ${level} is empty: no cell this large lies wholly inside the part. Try a finer level.`;

export const octreeSentence = ({ level, greyNodes, cell }: ShownLevel, fit: Fit): string =>
  `At level ${level} the surface meets ${countOf(greyNodes, 'cell')} of side ${formatNumber(cell, 3)}. Border nodes touch a ${
    fit === 'out' || fit === 'bounded' ? 'black' : 'white'
  } node; detail in the interior ones ${fit === 'on' ? 'becomes hollows' : 'is dropped'}.`;

export const reconstructionSentence = ({ marchedShells, shells }: ShownLevel, fit: Fit, kind: Reconstruction): string =>
  kind === 'orthogonal'
    ? SOLID_NAMES[fit]
    : `Marching cubes on the once-divided cells has no ambiguous case. It is chosen where it has fewer vertices: for ${marchedShells} of ${countOf(shells, 'shell')}.`;

export const mergeSentence = ({ merges, faces, from }: { merges: number; faces: number; from: number }): string =>
  merges === 0
    ? `The reconstruction has ${countOf(faces, 'face')}, with three at each vertex, so moving a plane is enough to move its vertices.`
    : `Merge ${merges.toLocaleString('en')}: ${countOf(from, 'face')} become the yellow one, which stays near their grey nodes and crosses nothing. ${countOf(faces, 'face is', 'faces are')} left.`;

export const resultSentence = ({ level, faces, genus, errorBound }: ShownLevel, fit: Fit): string =>
  `Level ${level} has ${countOf(faces, 'face')} and genus ${genus}. ${PROMISES[fit]} ${formatNumber(errorBound, 3)} of the other. Press play to see the faces merge.`;
