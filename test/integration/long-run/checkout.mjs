import * as payments from './payments.mjs';
import { CURRENCY, Receipt } from './payments.mjs';

export const checkout = (basket) => [payments.charge(basket), CURRENCY, new Receipt(basket)];
