import { Spy } from 'spyswap';

function failFor(actual, expected) {
  const save = Spy('save');
  save(actual);
  save.wasCalledWith(expected);
}

it('fails on a plain value', () => failFor({ size: 3 }, { size: 4 }));

it('fails on a value that JSON cannot hold', () => {
  const loop = { big: 1n };
  loop.self = loop;
  failFor(loop, { big: 2n });
});

it('fails on a value that a runner cannot walk', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  let deep = {};
  for (let level = 0; level < 50_000; level++) deep = { deep };
  failFor({ id: 'a', deep, proxy }, { id: 'b' });
});
