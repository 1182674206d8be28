import { renderToStaticMarkup } from 'react-dom/server';
import { Spy } from 'spy4js';
import { audit, Profile, register } from './accounts';

Spy.configure({ useOwnEquals: false });

const Mock$Mailer = Spy.mockModule('./mailer', 'sendMail');

describe('register', () => {
  const Mock$Audit = Spy.mock(audit, 'log');
  const onDone = Spy('onDone');

  beforeEach(() => {
    Mock$Mailer.sendMail.resolves('id-1');
  });

  it('sends a mail and reports its id', async () => {
    await register('admin', onDone);
    Mock$Mailer.sendMail.wasCalledWith({ to: 'admin', render: Spy.MAPPER('Hello', 'Hello, admin') });
    Mock$Audit.log.hasCallHistory(['register', { name: 'admin', at: Spy.COMPARE((at) => at > 0) }]);
    onDone.hasCallHistory('id-1');
  });

  it('passes a failure on', async () => {
    Mock$Mailer.sendMail.rejects('mailbox full');
    await expect(register('admin', onDone)).rejects.toThrow('mailbox full');
    Mock$Audit.log.wasCalledWith('register', Spy.IGNORE);
    expect(Mock$Mailer.sendMail.getCallArgument().to).toBe('admin');
    onDone.wasNotCalled();
  });

  it('explains a fact that does not hold', () => {
    onDone({ size: 3 });
    expect(() => onDone.wasCalledWith({ size: 4 })).toThrow('--> 0 / size / different number [3 != 4]');
  });
});

describe('Spy.on', () => {
  it('stubs a method, and prints in a snapshot', () => {
    const flush = Spy.on(audit, 'flush').returns('first').transparentAfter(1);
    expect([audit.flush(), audit.flush()]).toEqual(['first', 'real']);
    expect(flush).toMatchInlineSnapshot(`Spy.on(flush)`);
  });

  it('is undone after the test, as is the mock of another suite', () => {
    expect([audit.flush(), audit.log()]).toEqual(['real', 'real']);
  });
});

describe('Profile', () => {
  const Mock$Avatar = Spy.mockReactComponents('./avatar', 'Avatar');

  it('hands the name to the avatar', () => {
    expect(renderToStaticMarkup(<Profile name="admin" />)).toBe('<p></p>');
    Mock$Avatar.Avatar.wasCalledWith({ name: 'admin' });
  });
});
