import { expect, test, vi } from 'vitest';
import { now } from '../app/clock';
import { minute } from '../app/duration';
import { address, send } from './mailer';

vi.mock('../app/clock');
vi.mock('./mailer');
vi.mock('ms');

test('a file in __mocks__ stands for its module', () =>
  expect([now(), minute()]).toEqual(['now from the folder', 'ms from the root']));
test('it gets the real module from an import', () =>
  expect([send(), address()]).toEqual(['send from the folder', 'real address']));
