const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { run } = require('../scenarios/harness');

const BABEL = { commonjs: 'Babel to CommonJS', modules: 'Babel to ES modules' };
const TYPESCRIPT = {
  commonjs: 'TypeScript to CommonJS, without a Program',
  modules: 'TypeScript to ES modules, with a Program',
};
const BUNDLER = 'esbuild to a bundle';

/** As in the package's own build, a field without a value only declares a type. */
const ASSIGNED_FIELDS = {
  babel: { typescript: { allowDeclareFields: false } },
  compilerOptions: { useDefineForClassFields: false },
};

/**
 * `workload` is a file of `real-code/`, which imports the `sources` by their keys. Its `work` uses much of the package.
 * Its `probe` gives `real`, and `mocked` once the one function of `mock` answers with `answer`.
 */
const PACKAGES = {
  rxjs: {
    sources: { rxjs: '../../node_modules/rxjs/src' },
    workload: 'rxjs.js',
    // It re-exports types as if they were values, which Babel gets away with in CommonJS alone.
    routes: [BABEL.commonjs, TYPESCRIPT.modules, BUNDLER],
    settings: ASSIGNED_FIELDS,
    mock: { file: 'rxjs/internal/util/isArrayLike', name: 'isArrayLike', answer: false },
    real: 2,
    mocked: 1,
  },
  zod: {
    sources: { zod: '../hosts/node_modules/zod/src' },
    workload: 'zod.js',
    routes: [BABEL.modules, TYPESCRIPT.commonjs, BUNDLER],
    mock: { file: 'zod/v4/core/util', name: 'floatSafeRemainder', answer: 0 },
    real: false,
    mocked: true,
  },
  'lodash-es': {
    sources: { lodash: '../hosts/node_modules/lodash-es' },
    workload: 'lodash.js',
    routes: [BABEL.modules, TYPESCRIPT.commonjs, BUNDLER],
    mock: { file: 'lodash/_baseGet', name: 'default', answer: 'fake' },
    real: [1, 1, 1],
    mocked: ['fake', 'fake', 'fake'],
  },
  '@tanstack/react-query': {
    sources: {
      'react-query': '../hosts/node_modules/@tanstack/react-query/src',
      core: '../hosts/node_modules/@tanstack/query-core/src',
    },
    alias: { '@tanstack/query-core': 'core/index' },
    workload: 'react-query.jsx',
    settings: ASSIGNED_FIELDS,
    routes: [BABEL.commonjs, BABEL.modules, TYPESCRIPT.commonjs, TYPESCRIPT.modules, BUNDLER],
    mock: { file: 'react-query/IsRestoringProvider', name: 'useIsRestoring', answer: true },
    real: ',pending,fetching',
    mocked: ',pending,idle',
  },
};

/** A package's own tests and benchmarks, and a script that loads its build. */
const NO_LIBRARY_CODE = /(?:^|\/)(?:tests|benchmarks)\/|\.d\.ts$|\.global\.js$/;

const SET_UP = `import timers from 'node:timers';
  const { setTimeout, clearTimeout, setInterval, clearInterval } = timers;
  Object.assign(globalThis, { setTimeout, clearTimeout, setInterval, clearInterval });
  globalThis.AbortController = class { signal = {}; abort() {} };
  globalThis.process = { env: {} };
  globalThis.it = (title, body) => body();`;

function readSources(sources) {
  return Object.entries(sources).flatMap(([key, folder]) =>
    readdirSync(join(__dirname, folder), { recursive: true })
      .map((name) => name.replaceAll('\\', '/'))
      .filter((name) => /\.[jt]sx?$/.test(name) && !NO_LIBRARY_CODE.test(name))
      .map((name) => [`${key}/${name}`, readFileSync(join(__dirname, folder, name), 'utf8')]),
  );
}

/** It loads every file, and logs the names and types of its exports. */
function indexOf(names) {
  return `${names.map((name, index) => `import * as file${index} from './${name.replace(/\.tsx?$/, '')}';`).join('\n')}
    export const exportLists = () => [${names.map((_, index) => `file${index}`)}]
      .map((file) => Object.keys(file).map((name) => name + ': ' + typeof file[name]));`;
}

function mainOf({ file, name, answer }, mocks) {
  const underMocks = `await it('watches', async () => {
      const { ${name}: spy } = Spy.watchModule('./${file}', '${name}');
      log(await work(), spy.getCallCount() > 0);
    });
    await it('mocks', async () => {
      Spy.mockModule('./${file}', { ${name}: () => ${JSON.stringify(answer)} });
      log(await probe());
    });
    log(await probe());`;
  return `import './set-up'; import { Spy } from 'spyswap';
    import { work, probe } from './workload'; import { exportLists } from './every-file';
    export async function main() { log(exportLists(), await work(), await probe()); ${mocks ? underMocks : ''} }`;
}

function filesOf({ sources, alias = {}, workload }, route) {
  const library = readSources(sources);
  const link = (path) =>
    route.includes('CommonJS') ? `module.exports = require('${path}');` : `export * from '${path}';`;
  return {
    ...Object.fromEntries(library),
    ...Object.fromEntries(
      Object.entries(alias).map(([name, path]) => [`node_modules/${name}/index.ts`, link(`../../../${path}`)]),
    ),
    'every-file.js': indexOf(library.map(([name]) => name)),
    'set-up.js': SET_UP,
    'workload.jsx': readFileSync(join(__dirname, 'real-code', workload), 'utf8'),
  };
}

describe.each(Object.entries(PACKAGES))('%s', (_, library) => {
  test.each(library.routes)('works as before, and follows a mock: %s', async (route) => {
    const files = filesOf(library, route);
    const logsOf = async ({ plain }) => {
      const scenario = { ...library.settings, files: { ...files, 'main.js': mainOf(library.mock, !plain) } };
      const { logs, error, compileError } = await run(route, scenario, { plain });
      expect(compileError ?? error).toBeUndefined();
      return logs;
    };
    const [exportLists, results, probed] = await logsOf({ plain: true });
    expect(exportLists.flat().length).toBeGreaterThan(100);
    expect(probed).toEqual(library.real);

    const [sameLists, sameResults, before, watched, wasCalled, mocked, after] = await logsOf({ plain: false });
    expect(sameLists).toEqual(exportLists);
    expect(sameResults).toEqual(results);
    expect(watched).toEqual(results);
    expect({ wasCalled, before, mocked, after }).toEqual({
      wasCalled: true,
      before: probed,
      mocked: library.mocked,
      after: probed,
    });
  });
});
