import { Spy } from 'spyswap';
import { expect, it } from 'vitest';
import { remind } from './reminders';

const SENDER = 'desk@library.example';

// reminders.ts reads its settings while it loads. The mock is in place by then, and so is the constant it uses.
Spy.mockModule(import('./settings'), { readSettings: () => ({ sender: SENDER }) });
const mail = Spy.mockModule(import('./mail'), 'send');

it('reminds a reader of an overdue book', async () => {
  expect(await remind([{ title: 'Emma', email: 'reader@mail.example', daysLeft: -2 }])).toBe(1);
  mail.send.hasCallHistory({ from: SENDER, to: 'reader@mail.example', subject: 'Please return Emma' });
});

it('leaves a reader in peace on the last day', async () => {
  expect(await remind([{ title: 'Emma', email: 'reader@mail.example', daysLeft: 0 }])).toBe(0);
  mail.send.wasNotCalled();
});
