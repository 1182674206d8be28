import { now } from '../app/clock';
import { read } from '../app/store';
import { address, retry, send } from './mailer';

jest.mock('../app/clock');
jest.mock('../app/store');
jest.mock('./mailer');

test('a file in __mocks__ stands for its module', () =>
  expect([now(), read()]).toEqual(['now from the folder', 'read from the folder']));
test('it may use the real module and the runner', () => {
  expect([send(), address(), retry()]).toEqual([undefined, 'real address', 'retry from the folder']);
});
