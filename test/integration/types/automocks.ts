// Each line under a `@ts-expect-error` must fail to compile, and every other must compile.
import { Spy } from 'spyswap';

export class Api {
  static help(): string {
    return '';
  }
  private token = '';
  level = 1;
  send(body: string): number {
    return (body + this.token).length;
  }
}
export const client = {
  api: new Api(),
  users: { find: async (id: number) => ({ id }) },
  name: 'a',
  seen: new Set<string>(),
};

export function automocks() {
  const mocked = Spy.automockModule(import('./automocks'));
  mocked.Api.wasCalled();
  mocked.Api.help.returns('help');
  mocked.Api.prototype.send.returns(1).wasCalledWith('body');
  mocked.client.api.send.mockReturnValue(1);
  mocked.client.users.find.resolves({ id: 1 });
  const real: [Api, string, Set<string>] = [mocked.client.api, mocked.client.name, mocked.client.seen];
  // @ts-expect-error a number
  mocked.Api.prototype.send.returns('1');
  // @ts-expect-error no such member
  mocked.client.users.remove.wasCalled();
  // @ts-expect-error the methods of a Set stay real
  mocked.client.seen.add.wasCalled();
  Spy.automockModule('./automocks').anything.at.all.returns(1);
  return real;
}

export function accessors(api: Api) {
  Spy.on(api, 'level', 'get').returns(2);
  Spy.on(api, 'level', 'set').wasCalledWith(2);
  // @ts-expect-error a number
  Spy.on(api, 'level', 'get').returns('2');
  // @ts-expect-error no such member
  Spy.on(api, 'lvel', 'set');
}
