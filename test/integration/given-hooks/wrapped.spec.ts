import { Spy } from 'spyswap';
import { expectLog, store } from './store';

const log: string[] = [];
const logged = (name: string, hook: () => void) => () => {
  const before = store.save();
  hook();
  log.push(`${name}: ${before} to ${store.save()}`);
};
const hooks = {
  beforeEach: (hook: () => void) => beforeEach(logged('start', hook)),
  afterEach: (hook: () => void) => afterEach(logged('clean-up', hook)),
};

describe('hooks that wrap those of the runner', () => {
  Spy.setup(hooks);
  Spy.setup(hooks);
  Spy.mock(store, 'save').save.returns('mock');

  it('start the mocks, once', () => expectLog(log, ['start: real to mock']));
  it('clean up, once', () => expectLog(log.slice(1), ['clean-up: mock to real', 'start: real to mock']));
});
