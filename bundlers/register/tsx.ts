import Module from 'node:module';

const TSX_FLAG = /(?:^|[\s=/\\])tsx(?:$|[\s/\\])/;
const INTEROP_ON_DEFERRED = /(?<=\.pause\(import\([^()]*\))\.then\(\w+=>\{[^{}]*"__esModule"[^{}]*\}\)/g;

/** Whether tsx's `require` hook is in place. */
export function tsxHooksRequire(): boolean {
  const { _extensions: extensions } = Module as unknown as {
    _extensions: Record<string, { name: string } | undefined>;
  };
  return extensions['.mjs']?.name === 'transformer';
}

export function runsBesideTsx(): boolean {
  return tsxHooksRequire() || TSX_FLAG.test([...process.execArgv, process.env.NODE_OPTIONS].join(' '));
}

/**
 * tsx unwraps the `default` of each `import()`, but not that of an import statement, which a deferred import stands
 * for. Spaces take the place of that step, so the source map stays right.
 */
export function withoutTsxInterop(code: string): string {
  return code.includes('.pause(') ? code.replace(INTEROP_ON_DEFERRED, (step) => ' '.repeat(step.length)) : code;
}
