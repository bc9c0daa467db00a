/** Input that cannot be used. The message names the cause and is fit to show to a person. */
export class InputError extends Error {
  override name = 'InputError';
}
