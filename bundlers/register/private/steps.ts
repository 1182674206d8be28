import type { Resolution, ResolveContext, Steps } from './resolve-hook';

export type NextResolve<Result> = (specifier: string, context: ResolveContext) => Result;

export function runSteps(steps: Steps, next: NextResolve<Resolution>): Resolution {
  let step = steps.next();
  while (!step.done) {
    let resolved: Resolution;
    try {
      resolved = next(...step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(resolved);
  }
  return step.value;
}

export async function awaitSteps(steps: Steps, next: NextResolve<Promise<Resolution>>): Promise<Resolution> {
  let step = steps.next();
  while (!step.done) {
    step = await next(...step.value).then(
      (resolved) => steps.next(resolved),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}
