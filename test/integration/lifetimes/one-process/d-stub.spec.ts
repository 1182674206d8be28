import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { Repo } from './repo';

Spy.on(Repo.prototype, 'get').returns('stub d');

it('a top-level Spy.on reaches the first test of file d', () => equal(new Repo().get(), 'stub d'));
it('and ends with that test of file d', () => equal(new Repo().get(), 'real'));
