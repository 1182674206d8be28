import { createObservableWithValues } from 'jasmine-auto-spies';
import type { ReplaySubject } from 'rxjs';

export const subject: ReplaySubject<number> = createObservableWithValues([{ value: 1 }], {
  returnSubject: true,
}).subject;
