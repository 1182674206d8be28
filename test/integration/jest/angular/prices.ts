import { Injectable } from '@angular/core';

export const CURRENCY: string = 'EUR';

export function round(amount: number): string {
  return amount.toFixed(2);
}

@Injectable({ providedIn: 'root' })
export class Prices {
  of(count: number): number {
    return count * 3;
  }
}
