const { Spy } = require('spyswap');
const { log, serve, work } = require('./app');

describe('an automock of a CommonJS module that is', () => {
  it('an instance', () => {
    const logger = Spy.automockModule('./logger');
    logger.info.returns('fake');
    expect(log()).toEqual(['fake', 'fake']);
    logger.default.info.wasCalled(2);
  });

  it('a class', () => {
    const { default: Server, route } = Spy.automockModule('./server');
    Server.prototype.listen.returns('listen');
    Server.create.returns('create');
    route.returns('route');
    expect(serve()).toEqual(['listen', 'create', 'route']);
    Server.wasCalled(1);
  });

  it('an object', () => {
    const tools = Spy.automockModule('./tools');
    tools.nested.run.returns('nested');
    tools.run.transparent();
    expect(work()).toEqual(['real', 'nested', 3]);
    tools.default.run.wasCalled(1);
  });

  it('over', () => expect([...log(), ...serve(), ...work()]).toEqual([...Array(7).fill('real'), 3]));
});
