jest.mock('../app/api', () => ({ load: mockLoad }));
const mockLoad = jest.fn(() => 'mock');
const { show } = require('../app/service');

const real = () => jest.requireActual('../app/api');

test('a factory runs when its module is first loaded', () => expect(show()).toBe('mock'));
test('requireMock gives what importers got', () => expect(jest.requireMock('../app/api').load).toBe(mockLoad));
test('requireActual works in a function of the file', () => expect(real().LIMIT).toBe(10));
test('requireActual gives a CommonJS package as it is', () => expect(jest.requireActual('ms')('1s')).toBe(1000));
