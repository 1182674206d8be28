import { literal } from '../../../bundlers/factories/record-text';
import { STATE_KEY } from '../../../rewrite/contract';
import { TOKEN_KEYS } from './components';

export const FOLLOW = '__spyswapFollow';

/** In parts, since a file that names the key is taken for one that spyswap has compiled. */
const KEY = STATE_KEY.split('.').map(literal).join(" + '.' + ");

/**
 * The function that each component is handed to, as text for its module.
 *
 * - `read` gives what the template uses now. Around mocks, a view is kept only while that has the same definitions.
 * - `loaded` is what it gave at first. An NgModule goes on listing those classes, and TestBed takes them from there.
 * - `imports` gives those of the decorator, for when TestBed compiles the component again.
 * - `tokens` gives the classes of its providers and host directives. They go into the view of its parent.
 * - What `@defer` loads cannot be read ahead, so such a view is neither kept nor used while anything is mocked.
 *
 * TestBed replaces these members of a definition, and later puts back what it found. The mock of a component inherits
 * them, and has a view of its own.
 */
export const FOLLOW_TEXT = `
function ${FOLLOW}(type, { read = () => [], loaded, imports, tokens, defers }) {
  const { Array, Object, Symbol, WeakMap, WeakSet } = globalThis;
  const TOKENS = Symbol.for('spyswap.tokens');
  const component = type.ɵcmp;
  const define = (holder, key, get, set) => Object.defineProperty(holder, key, { get, set });
  const definitionOf = (used) => used?.ɵcmp ?? used?.ɵdir ?? used?.ɵpipe;
  const isMocking = () => !!globalThis[Symbol.for(${KEY})]?.read;

  const [views, madeFrom] = [new WeakMap(), new WeakMap()];
  const partsOfView = () => read().map(definitionOf).flatMap((used) => [used, ...(used?.[TOKENS]?.() ?? [])]);
  const fits = ({ parts, wasMocking }) =>
    !(wasMocking || isMocking()) || (!defers && partsOfView().every((part, index) => part === parts[index]));
  define(component, 'tView', function () {
    const view = views.get(this);
    return view && fits(madeFrom.get(view)) ? view : null;
  }, function (view) {
    views.set(this, view);
    if (view && !madeFrom.has(view)) madeFrom.set(view, { parts: partsOfView(), wasMocking: isMocking() });
  });

  const following = new WeakSet();
  for (const key of loaded ? ['directiveDefs', 'pipeDefs'] : []) {
    let list;
    const set = (given) => {
      list = typeof given !== 'function' || following.has(given) ? given : () => {
        const now = read();
        return given().map((definition) => definitionOf(now[loaded.indexOf(definition.type)]) ?? definition);
      };
      if (list !== given) following.add(list);
    };
    set(component[key]);
    define(component, key, () => list, set);
  }

  if (tokens) {
    const first = tokens();
    const current = (entry) => {
      if (first.includes(entry)) return tokens()[first.indexOf(entry)];
      if (Array.isArray(entry)) return entry.map(current);
      const keys = ${literal(TOKEN_KEYS)}.filter((key) => entry?.[key] && current(entry[key]) !== entry[key]);
      return keys.reduce((changed, key) => ({ ...changed, [key]: current(entry[key]) }), entry);
    };
    define(component, TOKENS, () => tokens);
    for (const key of ['providersResolver', 'viewProvidersResolver']) {
      const resolve = component[key];
      if (resolve) component[key] = (of, change = (list) => list) => resolve(of, (list) => change(current(list)));
    }
    let hosts = component.hostDirectives;
    if (hosts) define(component, 'hostDirectives', () => current(hosts), (value) => (hosts = value));
  }

  for (const settings of imports ? (type.decorators ?? []).flatMap(({ args = [] }) => args) : []) {
    if (settings.imports === imports) define(settings, 'imports', () => imports(), (value) => (imports = () => value));
  }
}`;
