import { Spy } from 'spyswap';

const descriptorOf = Object.getOwnPropertyDescriptor;

class Tank {
  #level = 10;
  get level() {
    return this.#level;
  }
  set level(value) {
    this.#level = value;
  }
  get capacity() {
    return 100;
  }
}

describe('a spy on an accessor', () => {
  it('replaces an inherited getter for one object, and leaves the setter', () => {
    const tank = new Tank();
    const level = Spy.on(tank, 'level', 'get').returns(3);
    tank.level = 5;
    expect([tank.level, new Tank().level, Object.keys(tank)]).toEqual([3, 10, []]);
    expect(level.transparent() && tank.level).toBe(5);
    level.wasCalled(2);
    level.restore();
    expect(Reflect.ownKeys(tank)).toEqual([]);
  });

  it('replaces a setter on a prototype, with the instance as its receiver', () => {
    const before = descriptorOf(Tank.prototype, 'level');
    const tank = new Tank();
    const level = Spy.on(Tank.prototype, 'level', 'set');
    tank.level = 1;
    expect(tank.level).toBe(10);
    level.transparent();
    tank.level = 2;
    level.hasCallHistory(1, 2);
    level.restore();
    expect([tank.level, descriptorOf(Tank.prototype, 'level')]).toEqual([2, before]);
  });

  it('replaces a getter that gives a function, and does not run it', () => {
    const get = Spy('get');
    const object = Object.defineProperty({}, 'run', { get: () => get(), configurable: true });
    Spy.on(object, 'run', 'get').returns(() => 'fake');
    expect(object.run()).toBe('fake');
    get.wasNotCalled();
  });

  describe.each([
    ['an inherited accessor', () => new Tank()],
    ['an own accessor', () => Object.defineProperty({}, 'level', { get: () => 10, set() {}, configurable: true })],
    ['a plain value', () => ({ level: 10 })],
    ['an inherited plain value', () => Object.create({ level: 10 })],
  ])('on both halves of %s', (_, create) => {
    it.each(['get', 'set'])('ends with %s first', (first) => {
      const object = create();
      const before = descriptorOf(object, 'level');
      const spies = { get: Spy.on(object, 'level', 'get').returns(3), set: Spy.on(object, 'level', 'set') };
      object.level = 4;
      spies.set.hasCallHistory(4);
      spies[first].restore();
      expect(object.level).toBe(first === 'get' ? 10 : 3);
      spies[first === 'get' ? 'set' : 'get'].restore();
      expect([object.level, descriptorOf(object, 'level')]).toEqual([10, before]);
    });
  });

  it('keeps what is assigned to a plain value meanwhile', () => {
    const screen = { width: 1 };
    const width = Spy.on(screen, 'width', 'get').returns(2);
    screen.width = 3;
    expect(screen.width).toBe(2);
    width.restore();
    expect(descriptorOf(screen, 'width')).toEqual({ value: 3, writable: true, enumerable: true, configurable: true });
  });

  it('leaves alone what other code has put in its place', () => {
    const tank = new Tank();
    const level = Spy.on(tank, 'level', 'get');
    Object.defineProperty(tank, 'level', { value: 7 });
    level.restore();
    expect(tank.level).toBe(7);
  });

  it('says what is wrong, and changes nothing', () => {
    const tank = new Tank();
    expect(() => Spy.on(tank, 'capacity', 'set')).toThrow("the setter of 'capacity': there is no such accessor");
    expect(() => Spy.on(tank, 'lvel', 'get')).toThrow("the getter of 'lvel': there is no such accessor");
    expect(() => Spy.on(null, 'level', 'get')).toThrow('Pass the object');
    expect(() => Spy.on([], 'length', 'get')).toThrow('neither redefined nor assigned');
    expect(Reflect.ownKeys(tank)).toEqual([]);
    Spy.on(tank, 'level', 'get');
    expect(() => Spy.on(tank, 'level', 'get')).toThrow('is spied already');
  });

  it.each([0, true, 'other', 'get', 'set'])('is not what the third argument %p makes of a method', (third) => {
    const object = { save() {} };
    expect(Spy.on(object, 'save', third)).toBe(object.save);
  });

  describe('that a test leaves', () => {
    const tank = new Tank();
    it.each([1, 2])('is gone in the next (%i)', () => {
      expect(tank.level).toBe(10);
      Spy.on(tank, 'level', 'get');
    });
  });
});
