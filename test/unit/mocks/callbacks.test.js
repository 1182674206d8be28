import { Spy } from 'spyswap';

const object = { save: () => 'real' };
const seen = [];
let activates = true;

Spy.configure({
  beforeEach(title) {
    seen.push(`before ${title}`);
    if (activates) Spy.initMocks(title);
  },
  afterEach(title) {
    seen.push(`after ${title}`);
    Spy.restoreAll();
  },
});
const free = Spy('free');

describe('outer', () => {
  Spy.mock(object, 'save').save.returns('mock');

  describe('inner', () => {
    beforeEach(() => void seen.push('own beforeEach'));
    afterEach(() => void seen.push('own afterEach'));
    it('a configured beforeEach activates the mocks', () => {
      free();
      expect(object.save()).toBe('mock');
    });
    afterAll(() => {
      expect(seen).toEqual([
        'before outer',
        'before inner',
        'own beforeEach',
        'own afterEach',
        'after inner',
        'after outer',
      ]);
      // The configured afterEach has replaced the default, and does not reset.
      free.wasCalled(1);
    });
  });

  describe('with a beforeEach that leaves out initMocks', () => {
    beforeAll(() => void (activates = false));
    it('the mocks stay inactive', () => expect(object.save()).toBe('real'));
  });
});

describe('options', () => {
  it.each([
    [{ enforceOrdr: true }, "unknown option 'enforceOrdr' for Spy.configure"],
    [{ enforceOrder: 'yes' }, "invalid option 'enforceOrder' for Spy.configure: expected a boolean, got 'yes'"],
    [undefined, 'expected an object, got undefined'],
  ])('Spy.configure(%j) is refused', (options, message) => expect(() => Spy.configure(options)).toThrow(message));

  it('those that are undefined are skipped', () => {
    Spy.configure({ enforceOrder: undefined, beforeEach: undefined });
    const spy = Spy();
    spy();
    spy.wasCalled();
    spy.wasCalled();
  });
});
