import { createSpyFromClass } from 'spyswap/auto-spies';
import { Users } from './services';

const users = createSpyFromClass(Users);

// Suites written for Jasmine pass these spies to their own helpers, and use its matchers on them.
[users.count, users.find, users.watch] satisfies jasmine.Spy[];
users.count.calledWith(jasmine.any(Boolean)).returnValue(1);
expect(users.find).toHaveBeenCalledWith(1);
// @ts-expect-error wrong argument
expect(users.find).toHaveBeenCalledWith('one');
