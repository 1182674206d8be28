import { createSpyFromClass, provideAutoSpy, type AngularValueProvider, type Spy } from 'jasmine-auto-spies';
import type { Observable } from 'rxjs';

class Shop {
  find(item: string): { item: string; price: number } {
    return { item, price: 1 };
  }
}
const shop = createSpyFromClass(Shop);
const args: any[] = ['tea'];
shop.find.and.returnValue({ price: 2 }); // a partial result
shop.find.calledWith(...args).returnValue({ item: 'tea', price: 2 }); // a spread of any[]
expect(shop.find).toHaveBeenCalledWith(null); // other arguments
shop.find.and.callFake((item) => item.unknownMember);
shop.find.calls.mostRecent().args[5].anything();
export const asJasmine: jasmine.Spy = shop.find;
export const asShop: Shop = shop;

declare class Dialogs {
  private secret: string;
  open(): Observable<{ onClose(reason: string): void }>;
}
const provider: AngularValueProvider<Dialogs> = provideAutoSpy(Dialogs);
const dialogs: Spy<Dialogs> = provider.useValue;
dialogs.open.and.nextWith({ onClose: (reason) => reason.length });
dialogs.open.calledWith(...args).nextWith({ onClose: (reason) => reason.length });
dialogs.open.and.returnValue(null);
// @ts-expect-error -- the class still says which methods there are
dialogs.close.and.stub();
