import { DECOMPOSITION_LESSONS } from './decomposition.ts';
import { EVM_LESSONS } from './evm.ts';
import { METHOD_LESSONS } from './methods.ts';

export const LESSONS = [...DECOMPOSITION_LESSONS, ...EVM_LESSONS, ...METHOD_LESSONS];
