// A helper of a pool.
import { helperOf } from '../../../src/parallel/helper.ts';

const take = helperOf((answer, transfer) => postMessage(answer, { transfer }));
addEventListener('message', ({ data }) => take(data));
postMessage('ready');
