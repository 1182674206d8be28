const { createRequire } = require('node:module');
const otherTransformers = require('./other-transformers');
const { babelPlugin, root, transformer } = require('./product');

/** A toolchain is a folder with other versions of the compilers than the root has. */
const requireFrom = (toolchain) =>
  createRequire(`${root}/${toolchain ? `test/hosts/toolchains/${toolchain}/` : ''}package.json`);

/** Files under `node_modules` and those that are no code go to no compiler. */
const isSource = (name) => /\.[cm]?[jt]sx?$/.test(name) && !/node_modules|\.d\.ts$/.test(name);

function mapSources(files, compile) {
  return Object.fromEntries(
    Object.entries(files).map(([name, code]) => [name, isSource(name) ? compile(name, code) : code]),
  );
}

/**
 * `scenario.babel` may hold plugins to list `ahead` of ours and `plugins` to list after it, further `config`, and
 * options for the presets as `env`, `typescript` and `react`, or `false` to leave one out.
 */
function withBabel({ files, options = {}, babel: settings = {} }, { commonjs, plain, toolchain }) {
  const require = requireFrom(toolchain);
  const babel = require('@babel/core');
  const located = (entry) => {
    const [name, given] = [entry].flat();
    return [require.resolve(name), given ?? {}];
  };
  const preset = (name, defaults) =>
    settings[name] === false ? [] : [located([`@babel/preset-${name}`, { ...defaults, ...settings[name] }])];
  const { targets = { node: 'current' }, ...more } = settings.config ?? {};
  const config = {
    cwd: root,
    babelrc: false,
    configFile: false,
    highlightCode: false,
    targets,
    plugins: [
      ...(settings.ahead ?? []).map(located),
      ...(plain ? [] : [[babelPlugin, options]]),
      ...(settings.plugins ?? []).map(located),
    ],
    presets: [
      ...preset('env', { modules: commonjs && 'commonjs' }),
      ...preset('typescript', babel.version < '8' ? { allowDeclareFields: true } : { onlyRemoveTypeImports: false }),
    ],
    overrides: [{ exclude: /\.[cm]?ts$/, presets: preset('react', { runtime: 'automatic' }) }],
    ...more,
  };
  return mapSources(files, (filename, code) => babel.transformSync(code, { ...config, filename }).code);
}

/** `scenario.compilerOptions` is written as in a `tsconfig.json`. */
function compilerOptionsOf(ts, { compilerOptions }, commonjs) {
  const written = {
    target: 'es2022',
    module: commonjs ? 'commonjs' : 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    allowJs: true,
    noLib: true,
    types: [],
    outDir: '/out',
    esModuleInterop: true,
    ignoreDeprecations: `${Number.parseInt(ts.version)}.0`,
    ...compilerOptions,
  };
  const { options, errors } = ts.convertCompilerOptionsFromJson(written, root);
  if (errors.length > 0) throw new Error(errors[0].messageText);
  return options;
}

/** `scenario.transformers` names those to run, in their order. */
function transformersOf(ts, program, { options, transformers = ['spyswap'] }, plain) {
  const known = { ...otherTransformers(ts), spyswap: !plain && transformer(program, options, { ts }) };
  return transformers.flatMap((name) => known[name] || []);
}

function withoutProgram(scenario, { commonjs, plain, toolchain }) {
  const ts = requireFrom(toolchain)('typescript');
  const compilerOptions = compilerOptionsOf(ts, scenario, commonjs);
  const before = transformersOf(ts, undefined, scenario, plain);
  return mapSources(
    scenario.files,
    (fileName, code) => ts.transpileModule(code, { fileName, compilerOptions, transformers: { before } }).outputText,
  );
}

function createProgram(scenario, commonjs, ts = require('typescript')) {
  const paths = Object.keys(scenario.files).map((name) => `${root}/${name}`);
  const textOf = (path) => scenario.files[path.slice(root.length + 1)];
  const options = compilerOptionsOf(ts, scenario, commonjs);
  const host = {
    ...ts.createCompilerHost(options),
    fileExists: (path) => textOf(path) !== undefined,
    directoryExists: undefined,
    readFile: textOf,
    getSourceFile: (path, target) =>
      textOf(path) === undefined ? undefined : ts.createSourceFile(path, textOf(path), target),
  };
  return ts.createProgram(
    paths.filter((path) => /(?<!node_modules.*)\.[cm]?[jt]sx?$/.test(path)),
    options,
    host,
  );
}

function withProgram(scenario, { commonjs, plain, toolchain }) {
  const ts = requireFrom(toolchain)('typescript');
  const program = createProgram(scenario, commonjs, ts);
  const before = transformersOf(ts, program, scenario, plain);
  return mapSources(scenario.files, (name) => {
    let output;
    const keep = (path, text) => void (/\.[cm]?jsx?$/.test(path) && (output = text));
    program.emit(program.getSourceFile(`${root}/${name}`), keep, undefined, false, { before });
    return output;
  });
}

module.exports = { createProgram, mapSources, withBabel, withoutProgram, withProgram };
