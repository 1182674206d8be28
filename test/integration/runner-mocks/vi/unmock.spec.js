import { expect, test, vi } from 'vitest';
import './helper';
import { audit } from '../app/audit';
import { now } from '../app/clock';
import { minute } from '../app/duration';

vi.unmock('../app/logger');

test('a package needs a call', () => expect(minute()).toBe(60000));
test('unmock undoes the mock of a set-up file', () => expect(audit()).toEqual(['real log', 'real level']));
test('the mock of a helper holds', () => expect(now()).toBe('now from a helper'));
