import { updateInternalCalls } from './mocks/exports/internal-calls';
import { callbacks, cleanUp, prepareMocks } from './mocks/routine';
import { handStepTo } from './scopes/given-hooks';
import { joinRun } from './scopes/globals';
import { addSnapshotSerializer, currentRun, hookSources } from './scopes/run';
import type { ConfigureOptions, SetupOptions } from './spy-api';
import { changeSettings } from './spy/settings';
import { failure } from './values/failure';
import { isObject, peek } from './values/kinds';
import { serialize } from './values/serialize';

const FLAGS = {
  useOwnEquals: 'boolean',
  enforceOrder: 'boolean',
  useGenericReactMocks: 'boolean',
  internalCalls: 'boolean',
};
const CONFIGURE_OPTIONS = { ...FLAGS, beforeEach: 'function', afterEach: 'function', afterEachCb: 'function' };
const SETUP_OPTIONS = { ...CONFIGURE_OPTIONS, expect: 'function or object', runner: 'string' };

const IMPORT_HINTS: Record<string, string> = { jest: "'@jest/globals'", vitest: "'vitest'" };

/** `Spy.configure`. */
export function configure(options: ConfigureOptions): void {
  check('configure', options, CONFIGURE_OPTIONS);
  changeSettings(options);
  updateInternalCalls();
  for (const name of ['beforeEach', 'afterEach', 'afterEachCb'] as const) {
    if (options[name]) Object.assign(callbacks, { [name]: options[name] });
  }
}

/** `Spy.setup`. */
export function setup(options: SetupOptions = {}): void {
  check('setup', options, SETUP_OPTIONS);
  const given = (name: 'beforeEach' | 'afterEach' | 'expect'): unknown => options[name] ?? peek(globalThis, name);
  const missing = (['beforeEach', 'afterEach'] as const).filter((name) => typeof given(name) !== 'function');
  if (missing.length === 0) hookSources.given = { beforeEach: given('beforeEach'), afterEach: given('afterEach') };
  joinRun();
  if (missing.length > 0 && !currentRun()) {
    throw failure(
      `spyswap: Spy.setup found no ${missing.join(' and no ')}, as a global or among its options. Import the hooks ` +
        `from ${IMPORT_HINTS[options.runner ?? ''] ?? 'your runner'} and pass them: ` +
        'Spy.setup({ beforeEach, afterEach, expect }).',
    );
  }
  if (options.beforeEach) handStepTo('beforeEach', options.beforeEach, prepareMocks);
  if (options.afterEach) handStepTo('afterEach', options.afterEach, cleanUp);
  changeSettings(options);
  updateInternalCalls();
  if (options.afterEachCb) callbacks.afterEachCb = options.afterEachCb;
  addSnapshotSerializer(given('expect'));
}

function check(method: string, options: unknown, types: Record<string, string>): void {
  const known = `The options are ${Object.keys(types).join(', ')}.`;
  if (!isObject(options)) {
    throw failure(
      `spyswap: invalid options for Spy.${method}: expected an object, got ${serialize(options)}. ${known}`,
    );
  }
  for (const [name, value] of Object.entries(options)) {
    const expected = Object.keys(types).includes(name) ? types[name] : undefined;
    if (!expected) throw failure(`spyswap: unknown option '${name}' for Spy.${method}. ${known} Correct or remove it.`);
    if (value !== undefined && !expected.includes(typeof value)) {
      throw failure(
        `spyswap: invalid option '${name}' for Spy.${method}: expected a ${expected}, got ${serialize(value)}.`,
      );
    }
  }
}
