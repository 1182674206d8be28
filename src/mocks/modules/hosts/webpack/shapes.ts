import { isObject, type Bag } from '../../../../values/kinds';
import { deepBrandOf } from '../../../../values/spy-brand';
import { error } from '../../../core/error-parts';
import type { Substitute } from '../module-host';
import { isEsModuleText, textOf } from './factory-text';
import { isScript, pathOf, type Graph } from './graph';

/** How the importers of a module get its default export. Webpack has written that in for the real module. */
interface Reads {
  /** As its member `default`. */
  member: boolean;
  /** As the module itself: JSON, an asset, or CommonJS that is known to have no `__esModule`. */
  whole: boolean;
  /** Some importer uses `require()`, and may do either. */
  required: boolean;
}

const AS_ES_MODULE: Reads = { member: true, whole: false, required: false };

/** Gives a replacement the shape that the importers of the real module were compiled for. */
export class Shapes {
  private readonly reads = new WeakMap<Substitute, Reads>();
  private readonly made = new WeakMap<Substitute, { from: unknown; shape: unknown }>();
  private readonly namespaces = new WeakMap<object, Bag>();

  constructor(private readonly graph: Graph) {}

  of(id: string, substitute: Substitute): unknown {
    const exports = substitute.exports();
    const namespace = substitute.namespace();
    if (!this.reads.has(substitute)) this.reads.set(substitute, this.readsOf(id));
    const reads = this.reads.get(substitute) as Reads;
    const from = reads.whole ? namespace.default : exports;
    const known = this.made.get(substitute);
    if (known && known.from === from) return known.shape;
    const shape = shapeFor(reads, exports, namespace, id);
    this.made.set(substitute, { from, shape });
    if (isObject(shape)) this.namespaces.set(shape, namespace);
    return shape;
  }

  /** The namespace of the replacement that has this shape, if it is one. */
  namespaceFor(shape: unknown): Bag | undefined {
    return isObject(shape) ? this.namespaces.get(shape) : undefined;
  }

  private readsOf(id: string): Reads {
    const { factories } = this.graph;
    if (isEsModuleText(textOf(factories[id]))) return AS_ES_MODULE;
    const isData = /^\.\.?\//.test(pathOf(id)) && !isScript(id);
    const reads = { member: false, whole: false, required: false };
    for (const [importer, { variable, mode }] of this.graph.linksTo(id)) {
      const text = textOf(factories[importer]);
      if (variable === undefined || !/_(?:WEBPACK_IMPORTED_MODULE|rspack_import)_/.test(variable)) {
        reads.required ||= mode === undefined && !isData;
        continue;
      }
      const name = variable.replace(/\$/g, '\\$&');
      reads.member ||= new RegExp(String.raw`${name}(?:\["default"\]|\.default\b)`).test(text);
      // Neither its declaration, nor an argument of a helper, nor a namespace that is handed on.
      const bare = String.raw`(?<!\.[nt]\(| in |(?:var|let|const) |[\w$])${name}(?![\w$.[]|, ["']\*)`;
      reads.whole ||= new RegExp(bare).test(text);
    }
    return reads;
  }
}

function shapeFor({ member, whole, required }: Reads, exports: unknown, namespace: Bag, id: string): unknown {
  const asModule = (): unknown => (typeof exports === 'function' ? withNames(exports, namespace) : namespace);
  if (!whole) return member || (typeof exports === 'function' && 'default' in exports) ? asModule() : exports;
  const main = namespace.default;
  if (main === exports && !member) return main;
  const hasNames = deepBrandOf(main) !== undefined || Object.keys(namespace).some((name) => name !== 'default');
  if (isObject(main)) return hasNames || member || required ? withNames(main, namespace) : main;
  if (!hasNames) return main;
  throw error(
    `the replacement for '${pathOf(id)}' has a primitive as its default export, and other exports too. The real module ` +
      'is no ES module, so webpack reads all of them from one value. Leave out the default, or the others.',
  );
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
