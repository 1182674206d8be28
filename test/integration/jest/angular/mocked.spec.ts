import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Spy } from 'spyswap';
import { Prices } from './prices';
import { Cart, Total } from './total';

const { round } = Spy.mockModule('./prices', 'round');

@Component({ imports: [Total], template: '<app-total [count]="count()" />' })
class Host {
  readonly count = input(5);
}

function textOf(component: typeof Host | typeof Cart): string {
  const fixture = TestBed.createComponent<unknown>(component);
  fixture.detectChanges();
  return fixture.nativeElement.textContent.replace(/\n/g, '');
}

it('mocks a function and a constant for a component, under a host from the test file', () => {
  Spy.mockModule('./prices', { CURRENCY: 'CHF' });
  round.returns('some');
  expect(textOf(Host)).toBe('some CHF');
  round.hasCallHistory(15);
});

it("works beside TestBed's providers", () => {
  round.calls(String);
  TestBed.configureTestingModule({ providers: [{ provide: Prices, useValue: { of: () => 7 } }] });
  expect(textOf(Cart)).toBe('7 EUR/7');
});
