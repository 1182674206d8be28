import { Spy as CoreSpy } from 'spyswap';
import {
  createSpy,
  Spy,
  type ArgumentTransformer,
  type Indexable,
  type MethodNames,
  type MethodParameters,
  type MethodReturnType,
  type PickOnlyMethods,
} from 'spyswap/proxy';
import type { Users } from './services';

declare const users: Users;
const spy: Spy<Users> = Spy.create(users, false, { size: 1, count: (active) => (active ? 1 : 0) });

spy.proxy satisfies Users;
createSpy(users, 'count', true, (active) => Number(active)) satisfies Spy<Users>;
Spy.getSpy(spy.proxy) satisfies Spy<Users> | undefined;
// @ts-expect-error the flag is required
Spy.create(users);
// @ts-expect-error wrong mock
Spy.create(users, true, { count: () => 'one' });
// @ts-expect-error wrong implementation
Spy.create(users, 'count', true, () => 'one');

spy.isCalled('find', 1);
spy.isCalled('optional');
// @ts-expect-error no such member
spy.isCalled('nope');
// @ts-expect-error not a method
spy.isCalled('size');

spy.isCalledWith('find', [1], 0);
spy.isCalledWith('find', [[1], [2]]);
spy.isCalledWith('find', undefined);
spy.isCalledWith('read', [1], 0);
spy.isCalledWith('find', [CoreSpy.IGNORE], 0);
spy.isCalledWith('find', '1', 0, (args) => args?.join());
// @ts-expect-error wrong argument
spy.isCalledWith('find', ['one'], 0);
// @ts-expect-error without an index, the history is compared
spy.isCalledWith('find', [1]);

spy.getArguments('find') satisfies [number][] | undefined;
spy.getArguments('find', 0) satisfies [number] | undefined;
spy.callThrough('count', true) satisfies number;
// @ts-expect-error wrong argument
spy.callThrough('count', 1);

'find' satisfies MethodNames<Users>;
[1] satisfies MethodParameters<Users, 'find'>;
1 satisfies MethodReturnType<Users, 'count'>;
users satisfies Indexable<Users>;
users satisfies Pick<PickOnlyMethods<Users>, 'find'>;
((recorded) => recorded?.length) satisfies ArgumentTransformer<Users, 'find'>;
(() => 1) satisfies ArgumentTransformer<Users, 'find', number>;
