import 'reflect-metadata';
import { Test } from '@nestjs/testing';
import { Spy } from 'spyswap';
import { App, Greeter } from './nest-app';
import { Store } from './nest-store';
import { Users } from './nest-users';

const store = Spy.automockModule('./nest-store');
const users = Spy.watchModule('./nest-users', 'Users');

it('mocked providers are the tokens, and get what they inject', async () => {
  store.Store.prototype.find.returns('fake');
  const app = await Test.createTestingModule({ imports: [App] }).compile();
  expect(app.get(Greeter).users.first()).toBe('fake');
  expect(app.get(Users).store).toBe(app.get(Store));
  users.Users.hasCallHistory(app.get(Store));
  store.Store.wasCalled(1);
});

it('a mocked class and a mocked method keep their metadata', () => {
  expect(Reflect.getMetadata('role', Users)).toBe('admin');
  expect(Reflect.getMetadata('route', Spy.on(Users.prototype, 'first'))).toBe('/first');
});
