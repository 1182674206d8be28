import type { Imports } from './bindings';
import { WHOLE_MODULE } from './contract';
import type { SourceFile } from './source-file';
import { isLeftAlone } from './sources';
import { TAKES_NAMESPACE, type MockCall, type SpyCall, type SpyUsage } from './spy-calls';

/** A mock that a suite or a test declares, as far as it can be told before it runs. */
export interface LaterMock {
  specifier: string;
  /** Empty if it may be any export. */
  names: string[];
  areComponents: boolean;
}

/** The mocks for whose exports a file with private modules puts stand-ins in place, ahead of its imports. */
export function findLaterMocks<N>(file: SourceFile<N>, usage: SpyUsage<N>, { bindings }: Imports<N>): LaterMock[] {
  const namespaces = new Map<N, string>();
  for (const { source, imported, route, uses } of bindings) {
    if (source === undefined || imported !== WHOLE_MODULE || route !== 'static' || isLeftAlone(source)) continue;
    for (const { node } of uses) namespaces.set(node, source);
  }
  const onNamespaces = usage.calls.flatMap((call) => {
    const specifier = TAKES_NAMESPACE.has(call.method) && call.args[0] && namespaces.get(file.inner(call.args[0]));
    return specifier ? [{ ...call, specifier }] : [];
  });
  const inFunctions = usage.mocks.filter(({ site, attributes }) => site.inFunction && !attributes);
  return [...inFunctions, ...onNamespaces].map((call) => ({
    specifier: call.specifier,
    names: namesIn(file, call),
    areComponents: call.method === 'mockReactComponents',
  }));
}

function namesIn<N>(file: SourceFile<N>, { args: [, ...args] }: SpyCall<N>): string[] {
  const lists = args.map((arg) => {
    const name = file.syntax.stringOf(file.inner(arg));
    const keys = name === undefined ? file.syntax.asObject(file.inner(arg))?.keys() : [name];
    return keys && [...keys];
  });
  return lists.includes(undefined) ? [] : (lists.flat() as string[]);
}

/** It asks for the real module, or may. */
export function mayLoadReal<N>(file: SourceFile<N>, { args: [, factory] }: MockCall<N>): boolean {
  return factory !== undefined && file.syntax.parameterCount(file.inner(factory)) !== 0;
}
