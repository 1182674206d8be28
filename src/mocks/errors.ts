import { CONTRACT } from '../../rewrite/contract';
import type { Scope } from '../lifecycle/scope';
import { failure } from '../values/failure';
import { peek } from '../values/kinds';
import { serialize } from '../values/serialize';
import { nearestName } from './nearest';

const CONFIG_LINES = `
    Babel       plugins: ['spyswap/babel-plugin']
    TypeScript  "plugins": [{ "transform": "spyswap/transformer" }] in compilerOptions, run with tspc
    ts-jest     astTransformers: { before: ['spyswap/transformer'] }
    Vite        plugins: [spyswap()], from 'spyswap/vite'; likewise /esbuild, /webpack, /rspack, /rollup, /rolldown
    Node        node --import spyswap/register`;

const LISTED_NAMES = 50;

const error = (message: string): Error => failure(`spyswap: ${message}`);
const inFile = (file: string | undefined): string => (file ? `\n    in ${file}` : '');
const causedBy = (thrown: Error, cause: unknown): Error =>
  Object.defineProperty(thrown, 'cause', { value: cause, writable: true, configurable: true });
const messageOf = (cause: unknown): string => String(peek(cause, 'message') ?? serialize(cause));

export function notCompiled(call: string): Error {
  return error(
    `${call} was called in a file that was not compiled by spyswap. Add the line for your compiler:\n${CONFIG_LINES}` +
      "\n\nIf it is there: check 'include' and 'exclude', and clear the runner's cache. Write the call out as " +
      "Spy.mockModule('./path', …), with Spy imported from 'spyswap' or from a module named in 'importSources'.",
  );
}

export function nothingUnderTestIsCompiled(file: string | undefined): Error {
  return error(
    'the test file was compiled, but none of the code under test, so no mock can reach it. The plugin must run on ' +
      `the source files too: widen 'include' or narrow 'exclude', then clear the runner's cache.${inFile(file)}`,
  );
}

export function versionsDiffer({ contract, file }: { contract: number; file?: string }): Error {
  return error(
    `the compile step and the runtime are from different versions: the code was compiled for contract ${contract}, ` +
      `and the runtime has contract ${CONTRACT}. Install one version of spyswap (npm ls spyswap lists them), then ` +
      `clear the caches and build again.${inFile(file)}`,
  );
}

export function noSuchExport(module: string, name: string, names: readonly string[], file: string | undefined): Error {
  const nearest = nearestName(name, names);
  const more = names.length > LISTED_NAMES ? `, and ${names.length - LISTED_NAMES} more` : '';
  const listed =
    names.length > 0 ? `It exports: ${names.slice(0, LISTED_NAMES).join(', ')}${more}.` : 'It exports nothing.';
  return error(
    `${module} has no export '${name}'. ${nearest === undefined ? '' : `Did you mean '${nearest}'? `}${listed} ` +
      `A type or an interface does not exist at run time, and needs no mock.${inFile(file)}`,
  );
}

export function nothingToMock(call: string, what: string, module: string, names: readonly string[]): Error {
  return error(
    `${call} found nothing to mock: ${module} exports no ${what}. It exports: ${names.join(', ') || 'nothing'}. ` +
      "To replace other values, give them by name: Spy.mockModule('./path', { name: value }).",
  );
}

export function exportIsNoFunction(label: string, name: string, value: unknown): Error {
  return error(
    `the export ${label} is no function, but ${serialize(value)}. To replace a value, write ` +
      `Spy.mockModule('./path', { ${name}: value }); for a React component, use Spy.mockReactComponents.`,
  );
}

export function wrongNames(call: string, given: unknown): Error {
  return error(
    `${call} takes the names of exports, but was given ${serialize(given)}. Write ${call}('./path', 'a', 'b'), or ` +
      "Spy.mockModule('./path', { a: value }) with the object alone.",
  );
}

export function constantCannotBeSwapped(label: string, value: unknown): Error {
  return error(
    `the constant ${label} cannot be replaced. It is a primitive (${serialize(value)}), which can be replaced only ` +
      'in the module that declares it, and that module was not compiled or offers no variable for it. Compile that ' +
      "module (see 'include' and 'exclude'), export the value from a variable, or mock a function that returns it.",
  );
}

export function failedToLoad(specifier: string, file: string | undefined, cause: unknown): Error {
  const advice =
    'A mocked module must exist, and is still evaluated. Give it what it needs in a side-effect import at the top of ' +
    'the test file, or mock the module that imports it.';
  const thrown = error(
    `the mocked module '${specifier}' threw while loading: ${messageOf(cause)}\n${advice}${inFile(file)}`,
  );
  return causedBy(thrown, cause);
}

export function needsAwait(file: string | undefined): Error {
  return error(
    'an import of this test file has a top-level await, so it cannot be loaded with require(). Set the option ' +
      `hoist: 'await'.${inFile(file)}`,
  );
}

export function noHooks(call: string): Error {
  return error(
    `no runner hooks were found, so nothing would undo this ${call}. Turn on the runner's globals, import the runner ` +
      'in this file, or pass its hooks: Spy.setup({ beforeEach, afterEach }).',
  );
}

export function concurrentMocks(label: string): Error {
  return error(
    `two concurrent tests mock ${label}. Tests in one realm share their mocks, so each would see the other's. Run ` +
      'these tests one after the other, or give them one mock, with one behaviour, at the top of the file.',
  );
}

export function endlessFake(label: string): Error {
  return error(
    `the fake for ${label} calls itself without end. Inside a fake, the mocked name is the mock too. To reach the ` +
      'real function, call spy.getOriginal().',
  );
}

export function mockCouldNotStart({ kind, title }: Scope, cause: unknown): Error {
  const scope = title === undefined ? `this ${kind}` : `the ${kind} '${title}'`;
  const reason = messageOf(cause).replace(/^spyswap: /, '');
  return causedBy(error(`a mock of ${scope} could not start: ${reason}`), cause);
}

export function noHolder(label: string, holder: unknown): Error {
  return error(`cannot spy on ${label} of ${serialize(holder)}. Pass the object that has the method, then its key.`);
}

export function noFunction(label: string, value: unknown): Error {
  return error(
    `cannot spy on ${label}: its value is no function, but ${serialize(value)}. Check the key and the object.`,
  );
}

export function spiedAlready(label: string, value: unknown): Error {
  return error(
    `cannot spy on ${label}: its value, ${serialize(value)}, is spied already. Use that spy, or restore it first.`,
  );
}

export function cannotReplace(label: string): Error {
  return error(
    `cannot spy on ${label}: the property can be neither redefined nor assigned. If the object is frozen, mock the ` +
      'export that holds it with Spy.mockModule. If the method is inherited, spy on the prototype.',
  );
}

export function cannotRestore(label: string): Error {
  return error(
    `cannot restore ${label}: its object was frozen or sealed while the spy was in place. Restore the spy before that.`,
  );
}
