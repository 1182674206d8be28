import { equal } from 'node:assert/strict';
import { Repo } from './repo';
import { stamp } from './stamp';

it('a file that mocks nothing has no mock', () => equal(`${stamp()} ${new Repo().get()}`, 'real real'));
