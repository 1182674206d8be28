export const store = { save: () => 'real' };

export function expectLog(actual: unknown[], expected: unknown[]): void {
  if (actual.join() !== expected.join()) throw new Error(`Expected [${expected}], but got [${actual}].`);
}
