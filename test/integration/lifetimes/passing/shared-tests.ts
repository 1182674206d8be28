import { equal } from 'node:assert/strict';
import { stamp } from './stamp';

/** This file does not use `Spy`, so the compile step marks none of its tests. */
export function declareSharedTest(declare: (title: string, body: () => void) => void, expected: string): void {
  declare(`a test from a shared function sees '${expected}'`, () => equal(stamp(), expected));
}
