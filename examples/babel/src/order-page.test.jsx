import { renderToStaticMarkup } from 'react-dom/server';
import { Spy } from 'spyswap';
import { OrderPage } from './order-page';

// The real map needs a browser.
const { DeliveryMap } = Spy.mockReactComponents('./delivery-map', 'DeliveryMap');

describe('the order page', () => {
  it('puts the delivery address on a map', () => {
    const html = renderToStaticMarkup(<OrderPage order={{ id: 7, address: '12 Harbour Road' }} />);
    expect(html).toBe('<main><h1>Order 7</h1></main>');
    DeliveryMap.hasProps({ address: '12 Harbour Road', zoom: 15 });
  });

  it('shows no map for a pick-up', () => {
    expect(renderToStaticMarkup(<OrderPage order={{ id: 8 }} />)).toContain('Ready for pick-up');
    DeliveryMap.wasNotCalled();
  });
});
