import { Component, inject, Injectable } from '@angular/core';
import { Badge, Loud, Prices } from './angular-parts';

@Injectable({ providedIn: 'root' })
export class Cart {
  readonly injected = inject(Prices);
  constructor(readonly given: Prices) {}
}

@Component({ template: '<app-badge /> {{ "a" | loud }}', imports: [Badge, Loud] })
export class Page {}
