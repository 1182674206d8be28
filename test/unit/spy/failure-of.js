/** The error that `state` throws. */
export function failureOf(state) {
  try {
    state();
  } catch (error) {
    return error;
  }
  throw new Error('It was expected to throw, and did not.');
}
