import { serialize } from '../../values/serialize';
import { error, inFile } from '../core/error-parts';

/** A module as one file names it. */
export interface Named {
  specifier: string;
  place: string | undefined;
}

const at = ({ place }: Named, message: string): Error => error(message + inFile(place));

export function moduleIsMissing(named: Named): Error {
  return at(
    named,
    `cannot find the module '${named.specifier}' to mock it. Correct the specifier, or give the mock a factory and ` +
      '{ virtual: true }.',
  );
}

export function factoryIsNoFunction(named: Named, given: unknown): Error {
  return at(named, `the factory for '${named.specifier}' is no function, but ${serialize(given)}. Correct the call.`);
}

export function factoryGaveNoObject(named: Named, given: unknown): Error {
  return at(
    named,
    `the factory for '${named.specifier}' returned ${serialize(given)}, and not an object of exports. For a default ` +
      'export, return { default: … }.',
  );
}

export function mockIsNotReady(named: Named): Error {
  return at(
    named,
    `the mock of '${named.specifier}' is asynchronous, and its importer cannot wait. Load the importer with await ` +
      'import() from an ES module, or make the factory synchronous.',
  );
}

export function moduleIsNotReady(named: Named, method: string): Error {
  return at(
    named,
    `${method}('${named.specifier}') ran before this host could load the module, which it does only asynchronously. ` +
      'Move the call into the factory or the test that needs it, or use await import().',
  );
}

export function setUpCannotReach(named: Named): Error {
  return at(
    named,
    `on this host a set-up file cannot change the mock of '${named.specifier}' while tests run. Call it at the top ` +
      'level of the set-up file, or in the test file.',
  );
}
