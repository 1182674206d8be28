import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import './set-up';
import { place } from './stamp';

Spy.mockModule('./clock', { zone: () => 'own' });

it("a test file's mock wins over that of a set-up file that loads after it", () => equal(place(), 'own'));
