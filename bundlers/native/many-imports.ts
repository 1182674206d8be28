/** Each takes oxc about 100 bytes, of the 2 GB that it has. */
const MOST_SLOTS = 4_000_000;

/**
 * For each import statement, oxc reserves room for all the imported names of the file, and ends the process if that runs
 * out. The counts here are upper bounds, since a wrong yes costs only time.
 */
export function mayImportTooMuch(code: string): boolean {
  const statements = code.match(/\bimport\b/g)?.length ?? 0;
  if (statements * code.length <= MOST_SLOTS) return false;
  const names = statements + (code.match(/,/g)?.length ?? 0);
  return statements * names > MOST_SLOTS;
}
