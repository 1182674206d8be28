import type { Observable, Subject } from 'rxjs';
import { Spy as CoreSpy } from 'spyswap';
import {
  createFunctionSpy,
  createObservableWithValues,
  createSpyFromClass,
  fakeTime,
  provideAutoSpy,
  subscribeSpyTo,
  type ClassSpyConfiguration,
  type Spy,
} from 'spyswap/auto-spies';
import { Clock, Users } from './services';

const config: ClassSpyConfiguration<Users> = {
  methodsToSpyOn: ['onChange', 'optional'],
  observablePropsToSpyOn: ['changes$'],
  gettersToSpyOn: ['size'],
};
const users: Spy<Users> = createSpyFromClass(Users, config);

// A spy goes wherever the class goes, private members notwithstanding.
users satisfies Users;
createSpyFromClass(Users) satisfies Users;
createSpyFromClass(Clock, ['now']) satisfies Clock;
provideAutoSpy(Users).useValue satisfies Users;
users.find(1) satisfies Promise<string>;
users.get<Date>('/') satisfies Observable<Date>;
// @ts-expect-error no class
createSpyFromClass({});
// @ts-expect-error no such method
createSpyFromClass(Users, ['nope']);
// @ts-expect-error not an observable
createSpyFromClass(Users, { observablePropsToSpyOn: ['size'] });
// @ts-expect-error no such option
createSpyFromClass(Users, { methodToSpyOn: [] });

// Promise controls
users.find.and.resolveWith('name');
users.save.and.resolveWith();
users.find.calledWith(1).resolveWithPerCall([{ value: 'name', delay: 1 }]);
users.find.and.resolveTo('name').and.rejectWith('reason');
users.optional?.and.resolveWith('name');
users.read.calledWith(1).resolveWith('name');
users.read.calledWith([1]).resolveWith(['name']);
// @ts-expect-error wrong value
users.find.and.resolveWith(1);
// @ts-expect-error wrong value for either overload
users.read.and.resolveWith(1);
// @ts-expect-error wrong value
users.find.mustBeCalledWith(1).resolveWith(1);
// @ts-expect-error returns no promise
users.count.and.resolveWith(1);
// @ts-expect-error returns no promise
users.count.and.rejectWith('reason');
// @ts-expect-error returns no promise
users.watch.and.resolveWith('name');

// Observable controls
users.watch.and.nextWith('name');
users.maybeWatch.and.nextWith(true);
users.get.and.nextWith(new Date());
users.watch.calledWith(1).returnSubject() satisfies Subject<string>;
users.changes$.nextWithValues([{ value: 1 }, { errorValue: 'broken' }, { complete: true }]);
subscribeSpyTo(users.changes$).getValues() satisfies number[];
createObservableWithValues([{ value: 1 }], { returnSubject: true }).values$ satisfies Observable<number>;
// @ts-expect-error wrong value
users.watch.and.nextWith(1);
// @ts-expect-error wrong value
users.watch.and.nextWithValues([{ value: 1 }]);
// @ts-expect-error wrong value
users.changes$.nextWith('one');
// @ts-expect-error returns no observable
users.find.and.nextWith('name');
// @ts-expect-error returns no observable
users.count.calledWith(true).nextWith(1);

// Strategies, rules, records and facts
users.count.and.returnValue(1).and.callFake((active) => (active ? 1 : 0));
users.count.withArgs(true).and.returnValues(1, 2);
users.count.calledWith(CoreSpy.IGNORE).returnValue(1);
users.count.calls.argsFor(0) satisfies [boolean];
users.count.calls.mostRecent().returnValue satisfies number;
users.count.wasCalledWith(true);
users.accessorSpies.getters.size.and.returnValue(1);
users.accessorSpies.setters.size.wasCalledWith(1);
// @ts-expect-error wrong result
users.count.and.returnValue('one');
// @ts-expect-error wrong argument
users.count.calledWith('yes');
// @ts-expect-error wrong argument
users.count.wasCalledWith('yes');
// @ts-expect-error wrong value
users.accessorSpies.getters.size.and.returnValue('one');

// Without a type argument, a function spy takes anything and has every control.
createFunctionSpy('any').calledWith(1, 'two').nextWith(3);
createFunctionSpy('any').and.resolveWith(3);
createFunctionSpy<(id: number) => Promise<string>>('find') satisfies Users['find'];

// The parameters of a callback need no annotations.
fakeTime((flush) => flush()) satisfies () => Promise<void>;
fakeTime((flush, done) => done(flush())) satisfies (done: () => void) => void;
