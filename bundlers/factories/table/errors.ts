export function notFound(specifier: string, importer: string): Error {
  const message =
    `spyswap: cannot find the module '${specifier}', which ${importer} imports. The bundler did not resolve it. ` +
    `Correct the path, install the package, or replace it with Spy.replaceModule('${specifier}', factory).`;
  return Object.assign(new Error(message), { code: 'MODULE_NOT_FOUND' });
}

export function cannotWait(id: string): Error {
  return new Error(
    `spyswap: ${id} loads asynchronously, because of a top-level await or of an external ES module, and what loads ` +
      "it here cannot wait. Load it with import(). For a test file's imports, set the option hoist: 'await'.",
  );
}
