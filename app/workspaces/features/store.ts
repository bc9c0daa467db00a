import { create } from 'zustand';
import { Runner } from '../../workers/runner.ts';
import type { FeaturesApi } from './worker.ts';

export const runner = new Runner<FeaturesApi>(() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));

export const useSettings = create(() => ({ labels: true, explode: 0 }));
