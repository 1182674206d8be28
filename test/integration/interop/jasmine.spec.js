/* global jasmine, expectAsync, throwUnless */
const { Spy } = require('spyswap');

it('passes the spy matchers', () => {
  const [open, close] = [Spy('open'), Spy('close')];
  expect(jasmine.isSpy(open)).toBeTrue();
  expect(open).not.toHaveBeenCalled();
  expect({ open }).not.toHaveSpyInteractions();
  open(1, { id: 'a' });
  close();
  expect(open).toHaveBeenCalled();
  expect(open).toHaveBeenCalledTimes(1);
  expect(open).toHaveBeenCalledWith(
    Spy.COMPARE((value) => value === 1),
    { id: jasmine.any(String) },
  );
  expect(open).toHaveBeenCalledOnceWith(1, { id: 'a' });
  expect(open).not.toHaveBeenCalledWith(2);
  expect(open).toHaveBeenCalledBefore(close);
  expect(close).not.toHaveBeenCalledBefore(open);
  expect({ open }).toHaveSpyInteractions();
  expect({ open }).toHaveNoOtherSpyInteractions();
  open(2);
  expect({ open }).not.toHaveNoOtherSpyInteractions();
});

it('is named when a matcher fails', () => {
  expect(() => throwUnless(Spy('save')).toHaveBeenCalled()).toThrowError(/spy save to have been called/);
});

it('has a calls that is both a member of its own and a call tracker', () => {
  const holder = { twice: Spy().calls((n) => n * 2) };
  const { calls } = holder.twice;
  expect(holder.twice(2)).toBe(4);
  expect([calls.count(), calls.argsFor(0), calls.argsFor(1), calls.allArgs()]).toEqual([1, [2], [], [[2]]]);
  expect(calls.mostRecent()).toEqual(jasmine.objectContaining({ object: holder, returnValue: 4 }));
  expect(calls.call(holder.twice, () => 'other')()).toBe('other');
  calls.reset();
  holder.twice.wasNotCalled();
});

it("follows Jasmine's strategies", async () => {
  const load = Spy('load');
  expect(load.and.returnValue(1)()).toBe(1);
  expect([load.and.returnValues(1)(), load()]).toEqual([1, undefined]);
  expect(load.and.callFake((n) => n + 1)(1)).toBe(2);
  expect(load.and.throwError('no')).toThrowError('no');
  expect(load.and.stub()()).toBeUndefined();
  await expectAsync(load.and.resolveTo(1)()).toBeResolvedTo(1);
  await expectAsync(load.and.rejectWith('no')()).toBeRejectedWith('no');
});

it("takes Jasmine's matchers inside facts", () => {
  const save = Spy('save');
  save({ tags: [{ x: 1 }, 'y'], ids: new Set([1, 2]), byId: new Map([[1, 'a']]), name: 'abc' });
  save.wasCalledWith({
    tags: jasmine.arrayWithExactContents(['y', { x: jasmine.any(Number) }]),
    ids: jasmine.setContaining(new Set([2])),
    byId: jasmine.mapContaining(new Map([[1, jasmine.anything()]])),
    name: jasmine.stringMatching(/^a/),
  });
  save.hasCallHistory(jasmine.objectContaining({ tags: jasmine.arrayContaining([{ x: Spy.IGNORE }]) }));
  save.wasNotCalledWith(jasmine.objectContaining({ tags: jasmine.arrayContaining(['z']) }));
  expect(() => save.wasCalledWith(jasmine.objectContaining({ id: 3 }))).toThrowError(/objectContaining\({id: 3}\)/);
});

it('matches, prints and tells apart deep spies', () => {
  const [db, other] = [Spy.deep('db'), Spy.deep('other')];
  db.users.save.and.returnValue('saved');
  expect(db.users.save(db)).toBe('saved');
  expect(db.users.save).toHaveBeenCalledOnceWith(db);
  expect(db.users.save).not.toHaveBeenCalledWith(other);
  expect(() => globalThis.throwUnless(db).toBe(other)).toThrowError(/Spy\.deep\(db\) to be Spy\.deep\(other\)/);
  expect([Object.keys(db), Object.keys(other)]).toEqual([['users'], []]);
});
