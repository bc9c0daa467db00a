import { parentPort } from 'node:worker_threads';
import { helperOf } from '../parallel/helper.ts';

parentPort?.on(
  'message',
  helperOf((answer, moved) => parentPort?.postMessage(answer, moved)),
);
