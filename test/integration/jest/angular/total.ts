import { Component, computed, inject, input, output } from '@angular/core';
import { CURRENCY, Prices, round } from './prices';

@Component({ selector: 'app-total', templateUrl: './total.html', styleUrl: './total.css' })
export class Total {
  private readonly prices = inject(Prices);
  readonly count = input.required<number>();
  readonly paid = output<void>();
  readonly text = computed(() => `${round(this.prices.of(this.count()))} ${CURRENCY}`);
}

@Component({ selector: 'app-cart', imports: [Total], template: '<app-total [count]="2" />/{{ single }}' })
export class Cart {
  readonly single: number;

  constructor(prices: Prices) {
    this.single = prices.of(1);
  }
}
