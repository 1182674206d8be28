import type { Difference, Outcome } from './comparison';

interface Visit {
  actual: unknown;
  expected: unknown;
  outcome: Outcome;
}

/** The pairs that one comparison has met. They end cycles, and keep a value that is shared many times over cheap. */
export class VisitedPairs {
  private readonly byActual = new Map<unknown, Map<unknown, Visit>>();
  private readonly assumptions: Visit[] = [];

  find(actual: unknown, expected: unknown): { outcome: Outcome } | undefined {
    return this.byActual.get(actual)?.get(expected);
  }

  /** The pair counts as equal until the number returned is given to `refute`. */
  assumeEqual(actual: unknown, expected: unknown): number {
    const visit = { actual, expected, outcome: undefined };
    const partners = this.byActual.get(actual) ?? new Map<unknown, Visit>();
    this.byActual.set(actual, partners.set(expected, visit));
    return this.assumptions.push(visit) - 1;
  }

  /** Pairs that were found equal since may have relied on this one, so they are forgotten. */
  refute(assumption: number, difference: Difference): void {
    const [refuted, ...dependent] = this.assumptions.splice(assumption);
    if (refuted) refuted.outcome = difference;
    for (const { actual, expected } of dependent) this.byActual.get(actual)?.delete(expected);
  }
}
