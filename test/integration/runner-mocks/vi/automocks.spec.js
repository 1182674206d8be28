import { expect, test, vi } from 'vitest';
import { Client, LIMIT, load, settings, tags } from '../app/api';
import { connect, show } from '../app/service';

vi.mock('../app/api');

test('functions are mocks of the runner', () => {
  vi.mocked(load).mockReturnValueOnce('mock');
  expect([show(1), show(2)]).toEqual(['mock', undefined]);
  expect(load).toHaveBeenCalledWith(2);
});
test('primitives stay, arrays are empty, objects are mocked at depth', () => {
  expect([LIMIT, tags, settings.name, settings.nested.read()]).toEqual([10, [], 'real', undefined]);
});
test('a class has mocks for its statics and methods, and an instance has its own', () => {
  Client.prototype.title.mockReturnValue('mock');
  const [first, second] = [connect(), connect()];
  expect([Client.create(), first.close(), first.title()]).toEqual([undefined, undefined, 'mock']);
  expect(first).toBeInstanceOf(Client);
  expect(second.title).not.toHaveBeenCalled();
  expect(Client.prototype.title).toHaveBeenCalledTimes(1);
});
test('importMock gives an automock, and leaves importers alone', async () => {
  expect((await vi.importMock('../app/counter')).next()).toBeUndefined();
  expect((await import('../app/counter')).next()).toBe(1);
});
