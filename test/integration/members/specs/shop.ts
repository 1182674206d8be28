const real = (): unknown => 'real';

class Hidden {
  static inheritedStatic(): unknown {
    return 'real';
  }
  inherited(): unknown {
    return 'real';
  }
}

export class Till extends Hidden {
  static rates = { lookUp: real, base: 2 };
  open(): unknown {
    return 'real';
  }
  get total(): number {
    return 7;
  }
}

export class SelfService extends Till {}
export class Registry extends Map<string, number> {}
export class Refusal extends Error {}

export const till = new Till();
export const first = new Hidden();
export const second = new Hidden();
export const otherHidden = (): Hidden => new Hidden();

export function total(): unknown {
  return 'real';
}
export function* lines(): Generator<number> {
  yield 1;
}
export const grouped = { total, other: total };

export const ring = { call: real, next: { call: real, next: undefined as unknown } };
ring.next.next = ring;

export const steps = [real, { run: real }] as const;
export const data = { map: new Map([['a', 1]]), date: new Date(5), pattern: /a/, url: new URL('http://localhost/a') };
export const STATES = Object.freeze({ open: Object.freeze({ code: 1 }) });
export const frozen = Object.freeze({
  call: real,
  inner: Object.freeze({ call: real }),
  loose: { call: real },
  size: 1,
});
export const aroundFrozen = { inner: Object.freeze({ call: real }) };
export const platform = { out: console, Pending: Promise, math: Math };
export const state: { callback: (() => unknown) | null } = { callback: real };

export let getterRuns = 0;
export const lazy = {
  get value(): number {
    return ++getterRuns;
  },
};

export class Locked {
  static make(): unknown {
    return 'real';
  }
  run(): unknown {
    return 'real';
  }
}
Object.freeze(Locked);
Object.freeze(Locked.prototype);

export * as tools from './tools';
