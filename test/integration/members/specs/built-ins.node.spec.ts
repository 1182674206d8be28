import { Spy } from 'spyswap';
import { look, useService } from './reader';
import { same } from './same';

const fs = process.getBuiltinModule('fs');
const events = process.getBuiltinModule('events');
const reliedOn = (): unknown[] => [
  fs.existsSync,
  fs.promises.stat,
  fs.Stats.prototype.isFile,
  events.prototype.emit,
  process.stdout.write,
];

describe('an automock leaves to the runner', () => {
  it('the objects and classes of a built-in module', () => {
    const before = reliedOn();
    const mocked = Spy.automockModule(import('node:fs'));
    mocked.existsSync.returns(false);
    same(look(), [false, false, undefined, 4]);
    mocked.existsSync.wasCalled(2);
    mocked.promises.stat.hasCallHistory('.');
    same(reliedOn(), before);
  });

  it('a built-in module and a stream that an export holds', () => {
    const before = reliedOn();
    const { service } = Spy.automockModule(import('./service'));
    same(useService(), [undefined, undefined, undefined]);
    service.emit.hasCallHistory('a');
    same(reliedOn(), before);
  });
});
