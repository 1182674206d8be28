import type { CompareOptions } from './comparison';

/** How proxy spies and class spies compare arguments: every key and argument counts, and classes do not. */
export const SAME_DATA: CompareOptions = { strict: true, ignoreConstructors: true };
