import { TestBed } from '@angular/core/testing';
import { Cart } from './total';

it('has templates, signal inputs and both kinds of injection', () => {
  const fixture = TestBed.createComponent(Cart);
  fixture.detectChanges();
  expect(fixture.nativeElement.textContent.replace(/\n/g, '')).toBe('6.00 EUR/3');
});
