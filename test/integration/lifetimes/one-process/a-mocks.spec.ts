import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { Repo } from './repo';
import { stamp } from './stamp';

Spy.mockModule('./clock', { now: () => 'first file' });

it('the first file has its own mock alone', () => equal(`${stamp()} ${new Repo().get()}`, 'first file real'));
