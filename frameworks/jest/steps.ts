import type { Output } from './jest-api';

/** Work that yields each text that it wants compiled, so that it is written once for Jest's two kinds of transformer. */
export type Steps = Generator<string, Output, Output>;

export function runSteps(steps: Steps, compile: (code: string) => Output): Output {
  let step = steps.next();
  while (!step.done) {
    let output: Output;
    try {
      output = compile(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(output);
  }
  return step.value;
}

export async function awaitSteps(steps: Steps, compile: (code: string) => Promise<Output>): Promise<Output> {
  let step = steps.next();
  while (!step.done) {
    step = await compile(step.value).then(
      (output) => steps.next(output),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}
