import { Component, Injectable, Pipe } from '@angular/core';

export const built: string[] = [];

@Injectable()
export class Connection {}

@Injectable({ providedIn: 'root' })
export class Prices {
  constructor(readonly connection: Connection) {
    built.push('Prices');
  }
  of(): string {
    return 'real';
  }
}

@Injectable({ providedIn: 'root', useFactory: () => ({ now: () => 'from the factory' }) })
export class Clock {
  now(): string {
    return 'of the class';
  }
}

@Pipe({ name: 'loud' })
export class Loud {
  constructor() {
    built.push('Loud');
  }
  transform(text: string): string {
    return text.toUpperCase();
  }
}

@Component({ selector: 'app-badge', template: 'badge' })
export class Badge {
  constructor() {
    built.push('Badge');
  }
}
