export const CURRENCY = 'EUR';
export const charge = () => 'charged';
export class Receipt {}
