const babel = require('@babel/core');
const ts = require('typescript');
const { babelPlugin, root, transformer } = require('./product');

/** Files under `node_modules` and those that are no code go to no compiler. */
const isSource = (name) => /\.[cm]?[jt]sx?$/.test(name) && !/node_modules|\.d\.ts$/.test(name);

function mapSources(files, compile) {
  return Object.fromEntries(
    Object.entries(files).map(([name, code]) => [name, isSource(name) ? compile(name, code) : code]),
  );
}

/** `scenario.babel` may hold `plugins`, and options for the presets as `env`, `typescript` and `react`. */
function withBabel({ files, options = {}, babel: settings = {} }, { commonjs, plain }) {
  const config = {
    cwd: root,
    babelrc: false,
    configFile: false,
    highlightCode: false,
    plugins: [...(plain ? [] : [[babelPlugin, options]]), ...(settings.plugins ?? [])],
    presets: [
      ['@babel/preset-env', { targets: { node: 'current' }, modules: commonjs && 'commonjs', ...settings.env }],
      ['@babel/preset-typescript', { allowDeclareFields: true, ...settings.typescript }],
      ...(settings.react === false ? [] : [['@babel/preset-react', { runtime: 'automatic', ...settings.react }]]),
    ],
  };
  return mapSources(files, (filename, code) => babel.transformSync(code, { ...config, filename }).code);
}

/** `scenario.compilerOptions` is written as in a `tsconfig.json`. */
function compilerOptionsOf({ compilerOptions }, commonjs) {
  const written = {
    target: 'es2022',
    module: commonjs ? 'commonjs' : 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    allowJs: true,
    noLib: true,
    types: [],
    outDir: '/out',
    ignoreDeprecations: '6.0',
    ...compilerOptions,
  };
  const { options, errors } = ts.convertCompilerOptionsFromJson(written, root);
  if (errors.length > 0) throw new Error(errors[0].messageText);
  return options;
}

function withoutProgram(scenario, { commonjs, plain }) {
  const compilerOptions = compilerOptionsOf(scenario, commonjs);
  const before = plain ? [] : [transformer(undefined, scenario.options, { ts })];
  return mapSources(
    scenario.files,
    (fileName, code) => ts.transpileModule(code, { fileName, compilerOptions, transformers: { before } }).outputText,
  );
}

function createProgram(scenario, commonjs) {
  const paths = Object.keys(scenario.files).map((name) => `${root}/${name}`);
  const textOf = (path) => scenario.files[path.slice(root.length + 1)];
  const options = compilerOptionsOf(scenario, commonjs);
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

function withProgram(scenario, { commonjs, plain }) {
  const program = createProgram(scenario, commonjs);
  const before = plain ? [] : [transformer(program, scenario.options, { ts })];
  return mapSources(scenario.files, (name) => {
    let output;
    const keep = (path, text) => void (/\.[cm]?jsx?$/.test(path) && (output = text));
    program.emit(program.getSourceFile(`${root}/${name}`), keep, undefined, false, { before });
    return output;
  });
}

module.exports = { createProgram, withBabel, withoutProgram, withProgram };
