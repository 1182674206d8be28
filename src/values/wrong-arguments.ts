import { serialize } from './serialize';

/** The error for a call that fits none of `forms`. */
export function wrongArguments(problem: string, given: readonly unknown[], forms: readonly string[]): TypeError {
  const shown = given.length > 0 ? given.map((value) => serialize(value)).join(', ') : 'no arguments';
  const accepted = forms.map((form) => `    ${form}`).join('\n');
  return new TypeError(`spyswap: ${problem}.\n\nIt was given: ${shown}\n\nAccepted forms:\n${accepted}`);
}
