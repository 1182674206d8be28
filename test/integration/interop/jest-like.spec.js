import { Spy } from 'spyswap';

it('passes the call matchers', () => {
  const save = Spy('save');
  expect(save).not.toHaveBeenCalled();
  save(1, { id: 'a' });
  save(2);
  expect(save).toHaveBeenCalled();
  expect(save).toHaveBeenCalledTimes(2);
  expect(save).toHaveBeenCalledWith(1, { id: expect.any(String) });
  expect(save).toHaveBeenCalledWith(Spy.COMPARE((value) => value > 1));
  expect(save).toHaveBeenNthCalledWith(1, 1, { id: 'a' });
  expect(save).toHaveBeenLastCalledWith(2);
  expect(save).not.toHaveBeenCalledWith(3);
  expect(save.reset()).not.toHaveBeenCalled();
});

it('passes the return matchers', () => {
  const load = Spy('load').returns('a', 'b');
  load();
  load();
  expect(load).toHaveLastReturnedWith('b');
  expect(load.throws()).toThrow('load was requested to throw');
  expect(load).toHaveReturnedTimes(2);
  expect(load).toHaveReturnedWith('a');
  expect(load).toHaveNthReturnedWith(2, 'b');
});

it('is named when a matcher fails', () => {
  expect(() => expect(Spy('save')).toHaveBeenCalled()).toThrow(/save/);
});

it("takes the runner's matchers inside facts, custom ones too", () => {
  expect.extend({ toBeEven: (value) => ({ pass: value % 2 === 0, message: () => 'parity' }) });
  const save = Spy('save');
  save({ id: 2, name: 'abc', tags: [{ x: 1 }, 'y'], ratio: 0.1 + 0.2 });
  save.wasCalledWith({
    id: expect.toBeEven(),
    name: expect.stringMatching(/^a/),
    tags: expect.arrayContaining([{ x: expect.anything() }]),
    ratio: expect.closeTo(0.3),
  });
  save.hasCallHistory(expect.objectContaining({ tags: [{ x: Spy.COMPARE((x) => x === 1) }, 'y'] }));
  save.wasNotCalledWith(expect.not.objectContaining({ id: 2 }));
  expect(() => save.wasCalledWith(expect.any(Number))).toThrow('--> [Any<Number>]');
  expect(() => save.wasCalledWith(expect.objectContaining({ id: 3 }))).toThrow(/ObjectContaining.*id.*3/);
});

it('shows in snapshots by its name', () => {
  expect([Spy('save')]).toMatchInlineSnapshot(`
    [
      Spy(save),
    ]
  `);
});

it('matches, prints and tells apart deep spies', () => {
  const [db, other] = [Spy.deep('db'), Spy.deep('other')];
  db.users.save(db);
  expect(db.users.save).toHaveBeenCalledWith(db);
  expect(() => expect(db.users.save).toHaveBeenCalledWith(other)).toThrow(/db\.users\.save/);
  expect(() => expect({ db }).toEqual({ db: other })).toThrow(/equal/i);
  expect({ db }).toMatchInlineSnapshot(`
    {
      "db": Spy.deep(db),
    }
  `);
  expect([Object.keys(db), Object.keys(other)]).toEqual([['users'], []]);
});
