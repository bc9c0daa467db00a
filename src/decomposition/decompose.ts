import { evmOfSolid, orthogonalPositions } from '../evm/from-solid.ts';
import { InputError } from '../geometry/input-error.ts';
import { requireSolid, type Solid } from '../solid/solid.ts';
import { asv, asvp } from './convex/asv.ts';
import { asovp } from './orthogonal/asovp.ts';
import type { Decomposition, DecompositionOptions, Method } from './tree.ts';

export function decompose(solid: Solid, method: Method, options?: DecompositionOptions): Decomposition {
  requireSolid(solid);
  if (method === 'asv') return asv(solid, options);
  if (method === 'asvp') return asvp(solid, options);
  const evm = evmOfSolid(solid);
  if (evm) return asovp(evm, options);
  throw new InputError(
    orthogonalPositions(solid)
      ? 'ASOVP needs one solid, and this has bodies that overlap'
      : 'ASOVP needs an orthogonal solid, and this one has faces that do not lie across the x, y or z axis',
  );
}
