/** Bad input. The message names the place, the cause and the mend, and is shown to the user as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
