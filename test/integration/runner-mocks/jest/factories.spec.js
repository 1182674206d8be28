import { limit, show, store, label } from '../app/service';
import { value } from '../app/explodes';
import { missing } from 'no-such-package';
import { next } from '../app/counter';

const LIMIT = 3;
const mockLoad = jest.fn();

jest.mock('../app/api', () => ({
  __esModule: true,
  ...jest.requireActual('../app/api'),
  default: () => 'mock default',
  LIMIT,
  load: (id) => mockLoad(id),
}));
jest
  .mock('../app/explodes', () => ({ value: 'mock' }))
  .mock('../app/audit', () => {
    throw new Error('nothing imports this');
  });
jest.mock('no-such-package', () => ({ missing: 'virtual' }), { virtual: true });

test('a factory is hoisted with its plain constants', () => expect([limit, label()]).toEqual([3, 'mock default']));
test('it reads a variable of the file when it is called', () => {
  mockLoad.mockReturnValue('mock');
  expect(show(1)).toBe('mock');
  expect(mockLoad).toHaveBeenCalledWith(1);
});
test('it may spread the real module', () => expect(store()).toBe('real save'));
test('the real module does not run', () => expect(value).toBe('mock'));
test('a virtual module need not exist', () => expect(missing).toBe('virtual'));
test('requireActual works in a test', () => expect(jest.requireActual('../app/api').load(1)).toBe('real 1'));
test('the file has its own modules', () => expect(next()).toBe(1));
