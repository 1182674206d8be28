import os from 'node:os';
import { Spy } from 'spyswap';
import { same } from '../same';
import { imported, lineEnd, required } from './machine';

describe('a built-in', () => {
  it('has a constant replaced', () => {
    Spy.mockModule('node:os', { EOL: 'fake' });
    same(lineEnd(), 'fake');
  });

  it('has it back afterwards', () => same([lineEnd(), os.EOL].includes('fake'), false));

  it('is mocked for a require that has another name', () => {
    Spy.mockModule('node:os', { release: () => 'fake' });
    same(required(), ['fake', 'fake']);
  });

  it('is spied on as a whole, also for those who took a member from it', () => {
    Spy.on(os, 'type').returns('fake');
    Spy.on(os, 'release').returns('fake');
    same([imported(), ...required()], ['fake', 'fake', 'fake']);
  });
});
