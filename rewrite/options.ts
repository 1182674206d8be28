/** A glob, a regular expression, or several of them. */
export type FilePattern = string | RegExp | readonly (string | RegExp)[];

/** How a test file loads its imports after its mocks. */
export type HoistMode = 'await' | 'require';

/** The options of the Babel plugin, the TypeScript transformer and the bundler plugins. */
export interface Options {
  /** The files to compile: tests and the code under test. Default: all. */
  include?: FilePattern;
  /** The files to leave alone. Default: those in `node_modules`. */
  exclude?: FilePattern;
  /** Load a test file's imports with `await import()` or with `require()`. Default: what suits the host. */
  hoist?: HoistMode;
  /** The test files that get their own copy of each compiled module, or `true` for all. Default: none. */
  isolate?: boolean | FilePattern;
  /** Run `jest.mock`, `vi.mock` and their like on private modules. It makes `isolate` default to true. Default: false. */
  runnerMocks?: boolean;
  /** Specifiers that provide `Spy` besides `spyswap` and `spy4js`, as the test files write them. */
  importSources?: readonly string[];
  /** Keep rewritten files in `node_modules/.cache/spyswap`. No effect in Babel and TypeScript. Default: true. */
  cache?: boolean;
}

export interface ResolvedOptions {
  include: readonly (string | RegExp)[] | undefined;
  exclude: readonly (string | RegExp)[] | undefined;
  hoist: HoistMode | undefined;
  isolate: true | readonly (string | RegExp)[] | undefined;
  /** Only `runnerMocks` has set `isolate`. */
  isolateIsImplied: boolean;
  runnerMocks: boolean;
  importSources: readonly string[];
  cache: boolean;
}

/** The package may be installed under either name, and an alias may have put the loose entry point in its place. */
const OWN_SOURCES = ['spyswap', 'spy4js'].flatMap((name) => [name, `${name}/compat/spy4js`]);

const isPattern = (value: unknown): boolean => (typeof value === 'string' && value !== '') || isRegExp(value);
const isFilePattern = (value: unknown): boolean => (Array.isArray(value) ? value.every(isPattern) : isPattern(value));
const FILE_PATTERN = { accepts: isFilePattern, expected: 'a glob, a regular expression, or an array of them' };

const FLAG = { accepts: (value: unknown) => typeof value === 'boolean', expected: 'true or false' };

const RULES: Record<keyof Options, { accepts(value: unknown): boolean; expected: string }> = {
  include: FILE_PATTERN,
  exclude: FILE_PATTERN,
  hoist: { accepts: (value) => value === 'await' || value === 'require', expected: "'await' or 'require'" },
  isolate: {
    accepts: (value) => typeof value === 'boolean' || isFilePattern(value),
    expected: `true, false, or ${FILE_PATTERN.expected}`,
  },
  runnerMocks: FLAG,
  importSources: {
    accepts: (value) => Array.isArray(value) && value.every((source) => typeof source === 'string'),
    expected: 'an array of import specifiers',
  },
  cache: FLAG,
};

/** Checks what the user passed to `entryPoint` and fills in the defaults. */
export function resolveOptions(given: unknown, entryPoint: string): ResolvedOptions {
  const options = checked(given ?? {}, entryPoint);
  const runnerMocks = options.runnerMocks ?? false;
  const isolate = options.isolate ?? runnerMocks;
  return {
    include: asList(options.include),
    exclude: asList(options.exclude),
    hoist: options.hoist,
    isolate: isolate === true || asList(isolate || undefined),
    isolateIsImplied: runnerMocks && options.isolate === undefined,
    runnerMocks,
    importSources: [...OWN_SOURCES, ...(options.importSources ?? [])],
    cache: options.cache ?? true,
  };
}

function checked(given: unknown, entryPoint: string): Options {
  const known = `The options are ${Object.keys(RULES).join(', ')}.`;
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new Error(`spyswap: invalid options for ${entryPoint}: expected an object, got ${show(given)}. ${known}`);
  }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new Error(`spyswap: unknown option '${name}' for ${entryPoint}. ${known} Correct or remove it.`);
    }
    const { accepts, expected } = RULES[name as keyof Options];
    if (value !== undefined && !accepts(value)) {
      throw new Error(`spyswap: invalid option '${name}' for ${entryPoint}: expected ${expected}, got ${show(value)}.`);
    }
  }
  return given;
}

function asList(pattern: FilePattern | undefined): readonly (string | RegExp)[] | undefined {
  return pattern === undefined ? undefined : [pattern].flat();
}

// Not `instanceof`: a config file may have been evaluated in another realm.
function isRegExp(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null && !isRegExp(value) ? 'an object' : String(value);
}
