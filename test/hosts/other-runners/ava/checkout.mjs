import { charge } from './payments.mjs';

export const checkout = (amount) => charge(amount);
