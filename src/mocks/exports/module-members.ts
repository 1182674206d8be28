import { WHOLE_MODULE, type FileFacts } from '../../../rewrite/contract';
import { hasOwn, isObject } from '../../values/kinds';
import type { Target } from '../core/layers';
import { behindView } from '../core/views';
import { Export } from './export';
import { MockedModule, type ModuleOrigin } from './mocked-module';
import { isEsModule } from './namespaces';
import { idOf } from './routes/module-ids';
import { endOf, routeFrom } from './routes/route';

const wholeModules = new WeakMap<object, ModuleOrigin>();

/** For the target of `Spy.on` or `Spy.mock` that a compiled file has required, or imported by default. */
export function noteWholeModule(exports: unknown, specifier: string | undefined, file: FileFacts): void {
  if (!isObject(exports)) return;
  const holder = behindView(exports);
  const name = isEsModule(holder) ? WHOLE_MODULE : 'default';
  const { compiled } = endOf(routeFrom({ module: idOf(specifier, file.file), name }));
  // The default export of an ES module is an object like any other.
  if (name === 'default' && compiled?.contents.isCommonJs === false) return;
  wholeModules.set(holder, { specifier, file });
}

/** A named import or a destructured `require` has a copy of a CommonJS module's member, so that is swapped as well. */
export function alsoForImporters(member: Target, holder: unknown, key: PropertyKey): Target {
  const origin = isObject(holder) && wholeModules.get(holder);
  if (!origin || typeof key !== 'string' || !hasOwn(holder, key)) return member;
  const { place, remove } = member;
  let copies: Export | undefined;
  let internalCalls: boolean | undefined;
  member.place = (layer) => {
    const original = member.original();
    place.call(member, layer);
    // The module itself no longer has the original.
    copies = Object.assign(new Export(new MockedModule({ [key]: original }, origin), key), { internalCalls });
    copies.place(layer);
  };
  member.remove = (layer) => {
    copies?.remove();
    remove.call(member, layer);
  };
  member.reachInternalCalls = (wanted) => {
    copies?.reachInternalCalls(wanted);
    internalCalls = wanted;
  };
  return member;
}
