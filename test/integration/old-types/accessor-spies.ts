import { createSpyFromClass } from 'jasmine-auto-spies';

class Session {
  get user(): { id: number; name: string } {
    return { id: 1, name: 'a' };
  }
}
const session = createSpyFromClass(Session, { gettersToSpyOn: ['user'] });
session.accessorSpies.getters.user.and.returnValue({ id: 2 });
