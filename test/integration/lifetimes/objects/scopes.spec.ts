import { deepEqual, equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { service } from './service';

const { ofFile } = Spy.mock(service, 'ofFile');
ofFile.returns('file');
const whileLoading = service.ofFile();
const free = Spy('free').returns('kept');
const answers = (): unknown[] => [service.ofFile(), service.outer(), service.inner()];

describe('same title', () => {
  describe('a nested suite', () => {
    Spy.mock(service, 'inner').inner.returns('inner');
    it('has the mocks of the file and of each suite around it', () => deepEqual(answers(), ['file', 'outer', 'inner']));
  });

  Spy.mock(service, 'outer').outer.returns('outer');
  let inBeforeAll: unknown[];
  let inBeforeEach: unknown[];
  beforeAll(() => void (inBeforeAll = answers()));
  beforeEach(() => void (inBeforeEach = answers()));

  it('a mock of an object is active in beforeEach, and not in beforeAll or while the file loads', () => {
    deepEqual([whileLoading, ...inBeforeAll], ['real', 'real', 'real', 'real']);
    deepEqual(inBeforeEach, ['file', 'outer', 'real']);
  });

  it('initMocks activates those of the file, then those of the named suite, and each only once', () => {
    const { initMocks, restoreAll } = Spy;
    restoreAll();
    initMocks('unknown');
    deepEqual(answers(), ['file', 'real', 'real']);
    initMocks('same title');
    initMocks('same title');
    deepEqual(answers(), ['file', 'outer', 'real']);
  });
});

describe('further down', () => {
  describe('same title', () => {
    it('a second suite of one title does not take over the mocks of the first', () =>
      deepEqual(answers(), ['file', 'real', 'real']));

    describe('with a persistent mock', () => {
      const { inner } = Spy.mock(service, 'inner');
      inner.configure({ persistent: true }).returns('persistent');
      afterAll(() => void inner.configure({ persistent: false }).restore());
      for (const round of [1, 2]) {
        it(`it outlasts restoreAll, and is not activated twice, round ${round}`, () => {
          Spy.restoreAll();
          deepEqual(answers(), ['real', 'real', 'persistent']);
        });
      }
    });
  });
});

for (const round of [1, 2]) {
  it(`a test outside any suite has the hooks too, round ${round}`, () => {
    ofFile.wasNotCalled();
    free.wasNotCalled();
    equal(free(), 'kept');
    deepEqual(answers(), ['file', 'real', 'real']);
    ofFile.returns('left over');
    Spy.on(service, 'outer');
    Spy.mock(service, 'inner');
    deepEqual(answers(), ['left over', undefined, undefined]);
  });
}
