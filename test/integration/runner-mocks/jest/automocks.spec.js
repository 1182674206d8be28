import describeApi, { Client, LIMIT, load, settings, tags } from '../app/api';
import { connect, label, show } from '../app/service';
import { otherSide } from '../app/pong';
import { side } from '../app/ping';

jest.mock('../app/api');
jest.mock('../app/ping');

test('functions are mocks of the runner', () => {
  expect(show(1)).toBeUndefined();
  expect(jest.isMockFunction(load)).toBe(true);
  expect(load).toHaveBeenCalledWith(1);
  describeApi.mockReturnValue('mock');
  expect(label()).toBe('mock');
});
test('primitives stay, arrays are empty, objects are mocked at depth', () => {
  expect([LIMIT, tags, settings.name, settings.nested.read()]).toEqual([10, [], 'real', undefined]);
});
test('a class has mocks for its statics and methods, and an instance has its own', () => {
  Client.prototype.title.mockReturnValue('mock');
  const [first, second] = [connect(), connect()];
  expect([Client.create(), first.close(), first.title()]).toEqual([undefined, undefined, 'mock']);
  expect(first).toBeInstanceOf(Client);
  expect(Client.mock.instances[0]).toBe(first);
  expect(first.title).toHaveBeenCalledTimes(1);
  expect(second.title).not.toHaveBeenCalled();
  expect(Client.prototype.title).toHaveBeenCalledTimes(1);
});
test('a class takes an implementation', () => {
  Client.mockImplementation(() => ({ title: () => 'made' }));
  expect(connect().title()).toBe('made');
});
test('the real module stays whole', () => expect(jest.requireActual('../app/api').settings.nested.read()).toBe('real'));
test('a module in a cycle can be mocked', () =>
  expect([jest.isMockFunction(side), typeof otherSide]).toEqual([true, 'function']));
