import { textOf } from './factory-text';
import { pathOf, type Factories } from './graph';

// In ES module output an external is two modules: one for `import`, and one for `import()` whose exports are a promise.

/** Rstest has a function of its own in place of `import`. */
const IMPORT_CALL = /\bmodule\.exports = [\w.]*import(?:__)?\(/;

export function isImportCall(factories: Factories, id: string): boolean {
  return isExternal(id) && IMPORT_CALL.test(textOf(factories[id]));
}

/** The modules that stand for the same external as this one, with one that needs no wait first. */
export function formsOf(factories: Factories, id: string): [string, ...string[]] {
  if (!isExternal(id) || !id.includes('?')) return [id];
  const forms = Object.keys(factories).filter((other) => pathOf(other) === pathOf(id));
  const first = forms.find((form) => !isImportCall(factories, form)) ?? id;
  return [first, ...forms.filter((form) => form !== first)];
}

function isExternal(id: string): boolean {
  return !/^\.\.?\//.test(pathOf(id));
}
