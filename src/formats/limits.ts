import { InputError } from '../geometry/input-error.ts';

export const MAX_FILE_BYTES = 256 * 2 ** 20;

export function refuseOversizedFile(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`it is ${Math.ceil(bytes / 2 ** 20)} MB, and the limit is ${MAX_FILE_BYTES / 2 ** 20} MB`);
}
