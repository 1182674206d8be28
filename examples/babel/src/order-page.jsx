import { DeliveryMap } from './delivery-map';

export function OrderPage({ order }) {
  return (
    <main>
      <h1>Order {order.id}</h1>
      {order.address ? <DeliveryMap address={order.address} zoom={15} /> : <p>Ready for pick-up</p>}
    </main>
  );
}
