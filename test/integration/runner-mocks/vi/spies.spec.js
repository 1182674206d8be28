import { expect, test, vi } from 'vitest';
import { Client, load, tags } from '../app/api';
import { connect, show } from '../app/service';

vi.mock('../app/api', { spy: true });

test('functions call through, and are recorded', () => {
  expect([show(1), tags]).toEqual(['real 1', ['a', 'b']]);
  expect(load).toHaveBeenCalledWith(1);
  load.mockReturnValueOnce('mock');
  expect(show(1)).toBe('mock');
});
test('so do classes', () => {
  const client = connect();
  expect([client.title(), client.close()]).toEqual(['real name', 'real close']);
  expect(Client).toHaveBeenCalledTimes(1);
  expect(client.title).toHaveBeenCalledTimes(1);
  expect(Client.prototype.title).toHaveBeenCalledTimes(1);
});
