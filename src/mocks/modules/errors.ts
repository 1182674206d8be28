import { serialize } from '../../values/serialize';
import { causedBy, error, inFile, messageOf } from '../core/error-parts';

/** One call that replaces a module. */
export interface Call {
  specifier: string;
  /** The file and the line. */
  place: string | undefined;
}

const at = ({ place }: Call, message: string): Error => error(message + inFile(place));

export function noModuleHost(file: string | undefined): Error {
  return error(
    "this host cannot give a test file modules of its own, which Spy.replaceModule and the option 'isolate' need. " +
      "With a bundler, add its plugin, such as 'spyswap/esbuild'. In Node, run ES modules with --import " +
      `spyswap/register. Jest, Vitest, webpack and CommonJS in Node need nothing more.${inFile(file)}`,
  );
}

export function factoryIsNoFunction(call: Call, given: unknown): Error {
  return at(
    call,
    `the factory for '${call.specifier}' is no function, but ${serialize(given)}. Write ` +
      `Spy.replaceModule('${call.specifier}', () => ({ … })).`,
  );
}

export function factoryThrew(call: Call, cause: unknown, hasReal: boolean): Error {
  const advice =
    'It runs ahead of the imports of its file, with the variables that it uses.' +
    (hasReal ? ' Its parameter is the real module itself, and no function that loads it.' : '');
  return causedBy(at(call, `the factory for '${call.specifier}' threw: ${messageOf(cause)}\n${advice}`), cause);
}

export function factoryIsAsync(call: Call): Error {
  return at(
    call,
    `the factory for '${call.specifier}' is asynchronous. Return the exports themselves. For the real module, name a ` +
      'parameter: (real) => ({ ...real }). For another module, import it at the top of the file.',
  );
}

export function factoryReturnedNothing(call: Call): Error {
  return at(
    call,
    `the factory for '${call.specifier}' returned nothing. Put an object in parentheses: () => ({ … }). For a module ` +
      'of spies, leave the factory out.',
  );
}

export function replacedTwice(call: Call, first: Call): Error {
  return at(
    call,
    `'${call.specifier}' is replaced twice for one file: the first time as '${first.specifier}', in ${first.place}. ` +
      'Keep one Spy.replaceModule, and put Spy.mockModule on top of it where a suite or a test needs other exports.',
  );
}

export function hasRunAlready(call: Call, importer: string, mayBeHelper: boolean): Error {
  return at(
    call,
    `'${call.specifier}' cannot be replaced, because the real module has already run. It was loaded by ${importer}. ` +
      'Replace it ahead of that, in a set-up file if need be. Or use Spy.mockModule, which works on a loaded module.' +
      (mayBeHelper ? " If this is a helper, cover the test file with the option 'isolate'." : ''),
  );
}

export function realIsMissing(call: Call): Error {
  return at(
    call,
    `the factory for '${call.specifier}' names a parameter for the real module, but there is no such module. Remove ` +
      'the parameter, or correct the specifier.',
  );
}

export function realThrew(call: Call, cause: unknown): Error {
  const advice = "Remove the factory's parameter, so that it is not loaded. Or replace what it imports, further up.";
  return causedBy(at(call, `the real '${call.specifier}' threw while loading: ${messageOf(cause)}\n${advice}`), cause);
}

export function helperOfSharedFile(call: Call, testFile: string): Error {
  return at(
    call,
    `a helper replaces '${call.specifier}' for ${testFile}, which shares its modules with other files. Give that file ` +
      "modules of its own with the option 'isolate', or move the call into it or into a set-up file.",
  );
}

export function ranInSpiteOfReplacement(call: Call): Error {
  return at(
    call,
    `the real '${call.specifier}' has run although it is replaced, because its importers were linked first. If this ` +
      "is a helper, give the test file that imports it modules of its own with the option 'isolate'.",
  );
}

export function automockCannotFollow(label: string, setUpFile: string | undefined, file: string | undefined): Error {
  return error(
    `the automock of ${label} in ${setUpFile ?? 'a set-up file'} is on the objects of the shared module, and this file ` +
      `has a copy of its own. Use Spy.replaceModule there, or move the call to a helper that test files import.${inFile(file)}`,
  );
}
