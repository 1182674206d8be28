import { createSpyFromClass } from 'jest-auto-spies';
import type { Observable } from 'rxjs';

declare class Cart {
  get owner(): { id: number; name: string };
  total(prices: number[]): number;
  changes(): Observable<number>;
}
const cart = createSpyFromClass(Cart, { gettersToSpyOn: ['owner'] });
cart.total.mockImplementation((prices) => prices.filter((price) => price > 0).length);
cart.total.calledWith([1]).mockReturnValue(1);
cart.changes.nextWith(1);
cart.accessorSpies.getters.owner.mockReturnValue({ id: 2 });
// @ts-expect-error -- the methods of these versions are typed
cart.total.mockReturnValue('one');
