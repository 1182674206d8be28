import { Spy } from 'spyswap';
import { checkout } from './checkout';

// Only `charge` is replaced: `formatPrice` stays real.
const payments = Spy.mockModule('./payments', 'charge');

const tea = { cents: 1200, quantity: 2 };

describe('checkout', () => {
  it('charges the goods and the shipping, once', async () => {
    payments.charge.resolves({ id: 'p1' });
    const { message } = await checkout({ items: [tea], card: 'visa' });
    expect(message).toBe('Paid €28.90, receipt p1.');
    payments.charge.hasCallHistory({ cents: 2890, card: 'visa' });
  });

  it('reports a declined card', async () => {
    payments.charge.rejects('card declined');
    const result = await checkout({ items: [tea], card: 'visa' });
    expect(result).toEqual({ paid: false, message: 'Payment failed: card declined' });
  });

  it('charges nothing for an empty cart', async () => {
    await checkout({ items: [], card: 'visa' });
    payments.charge.wasNotCalled();
  });
});
