import { CONTRACT } from '../../../rewrite/contract';
import { serialize } from '../../values/serialize';
import { causedBy, error, inFile, messageOf } from '../core/error-parts';
import type { MockedModule } from './mocked-module';
import { nearestName } from './nearest';

const CONFIG_LINES = `
    Babel       plugins: ['spyswap/babel-plugin']
    TypeScript  "plugins": [{ "transform": "spyswap/transformer" }] in compilerOptions, run with tspc
    ts-jest     astTransformers: { before: ['spyswap/transformer'] }
    Jest        transform: { '\\\\.[jt]sx?$': ['spyswap/jest', { transformer }] }, around SWC or any other
    Next.js     withSpyswap(config), from 'spyswap/jest', around Jest's configuration; likewise jest-preset-angular
    CRA         "^.+\\\\.(js|jsx|mjs|cjs|ts|tsx)$": ["spyswap/jest", { "transformer": "react-scripts/config/jest/babelTransform" }] in jest.transform
    Angular     "builder": "spyswap:unit-test" for the target "test" in angular.json
    Storybook   addons: ['spyswap/storybook'] in .storybook/main
    Vite        plugins: [spyswap()], from 'spyswap/vite'; likewise /esbuild, /webpack, /rspack, /rollup, /rolldown
    Rstest      tools: { rspack: { plugins: [spyswap()] } }, from 'spyswap/rspack'
    AVA         nodeArguments: ['--import=spyswap/register']
    Node        node --import spyswap/register`;

const LISTED_NAMES = 50;

export function notCompiled(call: string): Error {
  return error(
    `${call} was called in a file that was not compiled by spyswap. Add the line for your compiler:\n${CONFIG_LINES}` +
      "\n\nIf it is there: check 'include' and 'exclude', and clear the runner's cache. Write the call out as " +
      "Spy.mockModule('./path', ...), with Spy imported from 'spyswap' or from a module named in 'importSources'.",
  );
}

export function nothingUnderTestIsCompiled(file: string | undefined): Error {
  return error(
    'the test file was compiled, but none of the code under test, so no mock can reach it. The plugin must run on ' +
      `the source files too: widen 'include' or narrow 'exclude', then clear the runner's cache.${inFile(file)}` +
      `\n\nIf another compiler takes the source files, add the line for that one:\n${CONFIG_LINES}`,
  );
}

export function versionsDiffer({ contract, file }: { contract: number; file?: string }): Error {
  return error(
    `the compile step and the runtime are from different versions: the code was compiled for contract ${contract}, ` +
      `and the runtime has contract ${CONTRACT}. Install one version of spyswap (npm ls spyswap lists them), then ` +
      `clear the caches and build again.${inFile(file)}`,
  );
}

export function noSuchExport(module: MockedModule, name: string): Error {
  const names = module.names();
  const nearest = nearestName(name, names);
  const guess = nearest === undefined ? '' : `Did you mean '${nearest}'? `;
  return errorIn(
    module,
    `${module.label} has no export '${name}'. ${guess}${exportsOf(names)} A type or an interface does not exist at ` +
      'run time, and needs no mock.',
  );
}

export function nothingToMock(call: string, what: string, module: MockedModule): Error {
  return errorIn(
    module,
    `${call} found nothing to mock: ${module.label} exports no ${what}. ${exportsOf(module.names())} To replace ` +
      `other values, give them by name: ${objectForm(module, 'name')}.`,
  );
}

export function exportIsNoFunction(module: MockedModule, name: string, value: unknown): Error {
  return errorIn(
    module,
    `the export '${name}' of ${module.label} is no function, but ${serialize(value)}. To replace a value, write ` +
      `${objectForm(module, name)}; for a React component, use Spy.mockReactComponents.`,
  );
}

export function wrongNames(call: string, module: MockedModule, given: unknown): Error {
  return errorIn(
    module,
    `${call} takes the names of exports, but was given ${serialize(given)}. Pass each name as a string of its own, or ` +
      `one object with at least one export as an own key: ${objectForm(module, 'name')}.`,
  );
}

function errorIn({ origin }: MockedModule, message: string): Error {
  return error(message + inFile(origin.file?.file));
}

function exportsOf(names: readonly string[]): string {
  const more = names.length > LISTED_NAMES ? `, and ${names.length - LISTED_NAMES} more` : '';
  return names.length > 0 ? `It exports: ${names.slice(0, LISTED_NAMES).join(', ')}${more}.` : 'It exports nothing.';
}

function objectForm({ origin }: MockedModule, name: string): string {
  return `Spy.mockModule('${origin.specifier ?? './path'}', { ${name}: value })`;
}

export function constantCannotBeSwapped(module: MockedModule, name: string): Error {
  const cures = "Compile that module (see 'include' and 'exclude'), or mock a function that returns the value.";
  const value = serialize(module.get(name)).replace(/\r/g, '\\r').replace(/\n/g, '\\n');
  return errorIn(
    module,
    `the constant '${name}' of ${module.label} cannot be replaced. It is a primitive (${value}), which is replaced ` +
      `in the source file that declares it, and that file was not compiled. ${cures}`,
  );
}

export function internalCallsNeedCompiling(module: MockedModule, name: string): Error {
  return errorIn(
    module,
    `internalCalls cannot reach the calls of '${name}' inside ${module.label}, as the file that declares it was not ` +
      "compiled. Compile it (see 'include' and 'exclude'), or mock the export that makes the call.",
  );
}

export function exportsAPrimitive(module: MockedModule, name: string): Error {
  return errorIn(
    module,
    `${module.label} has no export '${name}', since all that it exports here is ${serialize(module.get('default'))}. ` +
      `To give it other exports, write Spy.replaceModule('${module.origin.specifier}', () => ({ ${name}: value })).`,
  );
}

export function failedToLoad(specifier: string, file: string | undefined, cause: unknown): Error {
  const advice =
    `A mocked module must exist, and is still evaluated. To leave it unloaded, write Spy.replaceModule('${specifier}') ` +
    'at the top level. Or give it what it needs, in a side-effect import at the top of the test file.';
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

export function needsStorybookAddon(call: string): Error {
  return error(
    `Storybook runs without the addon, so this ${call} would reach other stories. Add it to .storybook/main:\n\n` +
      "    addons: ['spyswap/storybook']",
  );
}

export function noHooks(call: string): Error {
  return error(
    `no runner hooks were found, so nothing would undo this ${call}. Turn on the runner's globals, import the runner ` +
      'in this file, or pass its hooks: Spy.setup({ beforeEach, afterEach }).',
  );
}
