export const CURRENCY = 'EUR';
export const MINIMUM = 5,
  MAXIMUM = 5000;
export let lookups = 0;

export function taxRate(country: string): number {
  lookups += 1;
  if (country === 'CH') {
    return 0.08;
  }
  return country === 'DE' ? 0.19 : 0.2;
}

export const neverCalled = (): string => {
  return 'unused';
};

export class Ledger {
  entries: number[] = [];

  add(amount: number): void {
    this.entries.push(amount);
  }
}

export default 'standard';
