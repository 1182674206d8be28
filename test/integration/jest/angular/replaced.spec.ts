import { Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Spy } from 'spyswap';
import { Cart } from './total';

@Injectable({ providedIn: 'root' })
class Free {
  of(): number {
    return 0;
  }
}

Spy.replaceModule('./prices', () => ({ Prices: Free, round: String, CURRENCY: 'GBP' }));

it('replaces a service for both kinds of injection', () => {
  const fixture = TestBed.createComponent(Cart);
  fixture.detectChanges();
  expect(fixture.nativeElement.textContent.replace(/\n/g, '')).toBe('0 GBP/0');
});
