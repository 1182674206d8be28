import { charge, formatPrice } from './payments';

const SHIPPING = 490;
const FREE_SHIPPING_FROM = 5000;

export async function checkout({ items, card }) {
  if (items.length === 0) return { paid: false, message: 'Your cart is empty.' };
  const goods = items.reduce((sum, { cents, quantity }) => sum + cents * quantity, 0);
  const cents = goods < FREE_SHIPPING_FROM ? goods + SHIPPING : goods;
  try {
    const { id } = await charge({ cents, card });
    return { paid: true, message: `Paid ${formatPrice(cents)}, receipt ${id}.` };
  } catch (error) {
    return { paid: false, message: `Payment failed: ${error.message}` };
  }
}
