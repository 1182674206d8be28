import { fakeTime, ObserverSpy, subscribeSpyTo, type SubscriberSpy } from '@hirez_io/observer-spy';
import { of } from 'rxjs';

const spy: SubscriberSpy<number> = subscribeSpyTo(of(1));
export const values: string[] = spy.getValues();
spy.onComplete((value) => value);
of(1).subscribe(new ObserverSpy<number>().expectErrors());
fakeTime((flush, done) => done(flush(1)));
