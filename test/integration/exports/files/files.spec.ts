import assert from 'node:assert/strict';
import { Spy } from 'spyswap';
import { binary, calls, callWhole, limits, version } from './main';

it('replaces one field of a JSON module', () => {
  Spy.mockModule('./data.json', { version: '9.9.9' });
  assert.equal(version(), '9.9.9');
});

for (const round of ['first', 'second']) {
  it(`reaches a local CommonJS file that compiled code requires, a ${round} time`, () => {
    Spy.mockModule('./dep.cjs', { f: () => round, LIMIT: 2 });
    assert.equal([...calls(), ...limits()].join(), `${round},${round},${round},2,2`);
  });
}

it('reaches one that is a function', () => {
  Spy.mockModule('./whole.cjs', { default: () => 'fake' });
  assert.equal(callWhole(), 'fake');
});

it('leaves them as they were', () => {
  assert.equal([version(), ...calls(), ...limits(), callWhole()].join(), '1.0.0,real,real,real,1,1,real');
});

it('replaces a package that is one string, and explains any other name', () => {
  assert.throws(() => Spy.mockModule('electron', { app: {} }), /all that it exports here is '\/bin\/electron'/);
  assert.throws(() => Spy.mockModule('electron'), /found nothing to mock/);
  Spy.mockModule('electron', { default: 'fake' });
  assert.equal(binary(), 'fake');
});
