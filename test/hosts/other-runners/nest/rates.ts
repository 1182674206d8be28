export const rateOf = (currency: string): number => (currency === 'EUR' ? 1 : 2);
