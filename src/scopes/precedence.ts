import { everyHeldScope, type Rewindable, type Scope } from './scope';

/** From the weakest to the strongest. A test wins even before it is known in which suite it is. */
const STANDINGS = ['covers the run', 'around the test', 'visiting', 'test'] as const;

function standingOf(scope: Scope): (typeof STANDINGS)[number] {
  if (scope.kind === 'test') return 'test';
  if (scope.coversRun) return 'covers the run';
  return scope.isVisiting ? 'visiting' : 'around the test';
}

/** A suite counts the scopes around it, and a subtest the tests. A fixture stands level with its file. */
function nestingOf({ kind, parent }: Scope): number {
  return parent && (kind === 'suite' || parent.kind === 'test') ? nestingOf(parent) + 1 : 0;
}

/** Which scope wins: the one of stronger standing, and among equals the inner one. Positive if that is `a`. */
export function compareScopes(a: Scope, b: Scope): number {
  return STANDINGS.indexOf(standingOf(a)) - STANDINGS.indexOf(standingOf(b)) || nestingOf(a) - nestingOf(b);
}

/** The weakest first. */
export function heldScopes(): Scope[] {
  return [...everyHeldScope()].sort(compareScopes);
}

/** The setting from the held scope that wins. Among equals that is the one which was held last. */
export function settingInForce(owner: Rewindable): unknown {
  let winner: Scope | undefined;
  for (const scope of everyHeldScope()) {
    if (scope.settings.has(owner) && (!winner || compareScopes(scope, winner) >= 0)) winner = scope;
  }
  return winner?.settings.get(owner);
}
