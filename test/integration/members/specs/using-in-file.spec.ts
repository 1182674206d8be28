import { Spy } from 'spyswap';
import { same } from './same';
import { bell } from './doors';
import { visit, whileLoading } from './visitor';

using gate = Spy.mockModule('./gate', { unlock: () => 'fake' });
using ring = Spy.automockModule(import('./doors')).bell.ring.returns('fake');
const inFile = [visit(), bell.ring()];
const counts = [gate.unlock.getCallCount(), ring.getCallCount()];

describe('using, at the top level', () => {
  it('is hoisted', () => same([whileLoading, inFile, counts], ['fake', ['fake', 'fake'], [2, 1]]));
  it('ends when the file has loaded', () => same([visit(), bell.ring()], ['real', 'real']));
});
