import { format } from './barrel';
import tariff, { CURRENCY, Ledger, MAXIMUM, neverCalled, taxRate } from './rates';
import * as rates from './rates';

export const handlers = { taxRate, neverCalled };

export class Book extends Ledger {}

export function invoice(net: number, country = 'DE', limit = MAXIMUM): string {
  if (net > limit) {
    neverCalled();
    throw new Error(`More than ${rates.MAXIMUM}`);
  }
  const gross = (net < rates.MINIMUM && net) || net * (1 + taxRate(country));
  new Book().add(gross);
  return format(gross, tariff === 'standard' ? CURRENCY : neverCalled());
}

export async function later(country: string): Promise<number> {
  const loaded = await import('./rates');
  return loaded.taxRate?.(country) ?? 0;
}

export const lazily = () => import('./format');

export function preload(): Promise<string> {
  return import('./rates').then(({ CURRENCY: unit }) => unit + CURRENCY);
}
