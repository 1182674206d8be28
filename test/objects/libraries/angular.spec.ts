import '@angular/compiler';
import { inject, Injector } from '@angular/core';
import { map } from 'rxjs';
import { provideAutoSpy, subscribeSpyTo } from 'spyswap/auto-spies';
import { same } from '../checks';

class Users {
  constructor() {
    throw new Error('the real service was constructed');
  }
  online() {}
  ngOnDestroy() {}
}

class Badge {
  users = inject(Users);
  text$ = this.users.online().pipe(map((count) => `${count} online`));
}

it("provides a class spy through Angular's injector", () => {
  const providers = [provideAutoSpy(Users), { provide: Badge, useFactory: () => new Badge() }];
  const injector = Injector.create({ providers });
  const users = injector.get(Users);
  users.online.and.nextWith(3);

  same(subscribeSpyTo(injector.get(Badge).text$).getValues(), ['3 online']);
  users.online.wasCalled(1);
  injector.destroy();
});
