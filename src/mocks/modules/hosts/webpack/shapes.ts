import { isObject, type Bag } from '../../../../values/kinds';
import { deepBrandOf } from '../../../../values/spy-brand';
import { error } from '../../../core/error-parts';
import type { Substitute } from '../module-host';
import { isEsModuleText, textOf, wordsOfSpecifier } from './factory-text';
import { isScript, pathOf, type Graph } from './graph';

/** How the importers of a module get its default export. Webpack has written that in for the real module. */
interface Reads {
  /** As its member `default`. */
  member: boolean;
  /** As the module itself: JSON, an asset, or CommonJS that is known to have no `__esModule`. */
  whole: boolean;
  /** Other members are read too, or may be, as after a `require()`. */
  names: boolean;
}

const AS_ES_MODULE: Reads = { member: true, whole: false, names: true };

/** Gives a replacement the shape that the importers of the real module were compiled for. */
export class Shapes {
  private readonly reads = new Map<string, Reads>();
  private readonly namespaces = new WeakMap<object, Bag>();
  /** By namespace and value, so that all importers get the same one. */
  private readonly hybrids = new WeakMap<Bag, WeakMap<object, object>>();

  constructor(private readonly graph: Graph) {}

  /** Without an `importer`, the shape has to serve all of them. */
  of(id: string, substitute: Substitute, importer?: string): unknown {
    const key = `${id}\0${importer ?? ''}`;
    if (!this.reads.has(key)) this.reads.set(key, this.readsOf(id, importer));
    const shape = this.shapeFor(this.reads.get(key) as Reads, substitute, id);
    if (isObject(shape)) this.namespaces.set(shape, substitute.namespace());
    return shape;
  }

  /** The namespace of the replacement that has this shape, if it is one. */
  namespaceFor(shape: unknown): Bag | undefined {
    return isObject(shape) ? this.namespaces.get(shape) : undefined;
  }

  private readsOf(id: string, only: string | undefined): Reads {
    const { factories } = this.graph;
    if (isEsModuleText(textOf(factories[id]))) return AS_ES_MODULE;
    const isData = /^\.\.?\//.test(pathOf(id)) && !isScript(id);
    const reads = { member: false, whole: false, names: false };
    for (const [importer, link] of this.graph.linksTo(id)) {
      if (only !== undefined && importer !== only) continue;
      if (wordsOfSpecifier(link) === undefined) {
        // `require()` of JSON or of an asset has always given the value.
        if (link.mode === undefined) reads[isData ? 'whole' : 'names'] = true;
        continue;
      }
      const name = (link.variable as string).replace(/\$/g, '\\$&');
      const has = (pattern: string): boolean => new RegExp(pattern).test(textOf(factories[importer]));
      reads.member ||= has(String.raw`${name}(?:\["default"\]|\.default\b)`);
      reads.names ||= has(String.raw`${name}(?:[.[]|, ["']\*)|\.t\(${name}`);
      // Neither its declaration, nor an argument of a helper, nor a namespace that is handed on.
      reads.whole ||= has(String.raw`(?<!\.[nt]\(| in |(?:var|let|const) |[\w$])${name}(?![\w$.[]|, ["']\*)`);
    }
    return reads;
  }

  private shapeFor({ member, whole, names }: Reads, substitute: Substitute, id: string): unknown {
    const exports = substitute.exports();
    const namespace = substitute.namespace();
    if (!whole && typeof exports !== 'function') return member ? namespace : exports;
    if (!whole) return member || 'default' in (exports as object) ? this.hybrid(exports as object, namespace) : exports;
    const main = namespace.default;
    if (!names || (main === exports && !member)) return main;
    if (isObject(main)) return this.hybrid(main, namespace);
    if (Object.keys(namespace).every((name) => name === 'default')) return main;
    throw error(
      `the replacement for '${pathOf(id)}' has a primitive as its default export, and other exports too. The real ` +
        'module is no ES module, so webpack reads all of them from one value. Leave out the default, or the others.',
    );
  }

  private hybrid(value: object, namespace: Bag): object {
    const made = this.hybrids.get(namespace) ?? new WeakMap<object, object>();
    if (!made.has(value)) this.hybrids.set(namespace, made.set(value, withNames(value, namespace)));
    return made.get(value) as object;
  }
}

/** A value that also serves as the namespace. */
function withNames(value: object, namespace: Bag): object {
  const isDeep = deepBrandOf(value) !== undefined;
  return new Proxy(value, {
    get(target, key) {
      const isExport = typeof key === 'string' && !(isDeep && key in target) && key in namespace;
      const isInherited = key in Object.prototype;
      return isExport && !isInherited ? namespace[key] : Reflect.get(target, key);
    },
  });
}
