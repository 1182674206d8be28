const { createRequire } = require('node:module');
const { posix } = require('node:path');
const vm = require('node:vm');
const { root, runtime } = require('./product');

const requireInstalled = createRequire(`${root}/package.json`);
const SUFFIXES = ['', '.ts', '.tsx', '.js', '.jsx', '.cjs', '/index.ts', '/index.js'];

/** The key in `files` that a specifier names, if any. */
function resolve(files, specifier, importer) {
  const path = specifier.startsWith('.') ? posix.join(posix.dirname(importer), specifier) : `node_modules/${specifier}`;
  const stems = [path, path.replace(/\.js$/, '')];
  return stems.flatMap((stem) => SUFFIXES.map((suffix) => stem + suffix)).find((name) => Object.hasOwn(files, name));
}

/** A fresh global object with no runner, in which compiled files are loaded as Node would load them. */
class Realm {
  #required = new Map();
  #imported = new Map();
  #spyswap;

  constructor(files, log) {
    this.files = files;
    this.context = vm.createContext({ log });
  }

  /** `spyswap`, a built-in or an installed package. */
  requirePackage(specifier) {
    if (!['spyswap', 'spy4js'].includes(specifier)) return requireInstalled(specifier);
    return (this.#spyswap ??= runtime.runInContext(this.context));
  }

  require(specifier, importer = '') {
    const name = resolve(this.files, specifier, importer);
    if (!name) return this.requirePackage(specifier);
    if (this.#required.has(name)) return this.#required.get(name).exports;
    const module = vm.runInContext('({ exports: {} })', this.context);
    this.#required.set(name, module);
    const code = name.endsWith('.json') ? `module.exports = ${this.files[name]}` : this.files[name];
    const options = { filename: name, parsingContext: this.context };
    const run = vm.compileFunction(code, ['module', 'exports', 'require'], options);
    run.call(module.exports, module, module.exports, (next) => this.require(next, name));
    return module.exports;
  }

  async import(specifier, importer = '') {
    const module = this.#moduleFor(specifier, importer);
    const link = () =>
      module.status === 'unlinked' && module.link((next, from) => this.#moduleFor(next, from.identifier));
    // One at a time: Node refuses to link a module whose import is being linked.
    await (this.linking = Promise.resolve(this.linking).then(link, link));
    await module.evaluate();
    return module;
  }

  #moduleFor(specifier, importer) {
    const name = resolve(this.files, specifier, importer);
    const key = name ?? specifier;
    if (!this.#imported.has(key)) {
      const isEsModule = name && !/\.(?:cjs|json|css)$|^node_modules\/.*\.js$/.test(name);
      this.#imported.set(key, isEsModule ? this.#esModule(name) : this.#wrapped(this.require(specifier, importer)));
    }
    return this.#imported.get(key);
  }

  #esModule(name) {
    const importModuleDynamically = (specifier) => this.import(specifier, name);
    return new vm.SourceTextModule(this.files[name], {
      identifier: name,
      context: this.context,
      importModuleDynamically,
    });
  }

  /** As in Node, the named exports of a CommonJS module are copies. */
  #wrapped(exports) {
    const values = { ...exports, default: exports };
    return new vm.SyntheticModule(
      Object.keys(values),
      function () {
        for (const [key, value] of Object.entries(values)) this.setExport(key, value);
      },
      { context: this.context },
    );
  }
}

module.exports = { Realm, resolve };
