import { declaringScope } from '../../scopes/declaring';
import { isObject, peek, type Bag } from '../../values/kinds';
import { Mock } from '../core/mock';
import { behindView } from '../core/views';
import { Export } from '../exports/export';
import { MockedModule } from '../exports/mocked-module';
import { isEsModule, isSealedNamespace, ownDescriptor } from '../exports/namespaces';

/**
 * What the runner's `spyOn` gets in place of a namespace, which it could not change, or not for importers. What it writes
 * there replaces the export for the file, until it puts the original back. So the spy and its end stay the runner's own.
 */
export function holderForSpyOn(given: unknown, key: unknown): unknown {
  const holder = behindView(given);
  if (!isObject(holder) || typeof key !== 'string') return given;
  if (!isSealedNamespace(holder, key) && !(isEsModule(holder) && ownDescriptor(holder, key)?.get)) return given;
  const original = peek(given, key);
  if (typeof original !== 'function') return given;

  const file = declaringScope().outermost;
  let mock: Mock | undefined;
  return new Proxy<Bag>(
    { [key]: original },
    {
      defineProperty(exports, name, descriptor) {
        const isDefined = Reflect.defineProperty(exports, name, descriptor);
        mock?.end();
        if (exports[key] === original) return isDefined;
        mock = new Mock(new Export(new MockedModule(holder, {}), key), file, 'scope', { value: exports[key] });
        // Like the runner's other spies, it outlasts `Spy.restoreAll`.
        mock.persistent = true;
        mock.start();
        file.members.push(mock);
        return isDefined;
      },
    },
  );
}
