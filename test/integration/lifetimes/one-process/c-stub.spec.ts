import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { Repo } from './repo';

Spy.on(Repo.prototype, 'get').returns('stub c');

it('a top-level Spy.on reaches the first test of file c', () => equal(new Repo().get(), 'stub c'));
it('and ends with that test of file c', () => equal(new Repo().get(), 'real'));
