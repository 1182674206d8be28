import { audit } from '../app/audit';
import { next } from '../app/counter';
import { minute } from '../app/duration';

test('a package with a file in __mocks__ needs no call', () => expect(minute()).toBe('ms from the root'));
test('the mock of a set-up file holds', () => expect(audit()).toEqual(['log of the set-up', 'real level']));
test('a file without mocks has its own modules', () => expect(next()).toBe(1));
