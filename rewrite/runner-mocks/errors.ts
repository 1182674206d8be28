const cannot = (call: string, reason: string): string => `spyswap: runnerMocks cannot honour ${call}: ${reason}`;

export function specifierIsComputed(call: string): string {
  return cannot(
    call,
    'its specifier is computed, and this host has to know it at compile time. Write a string literal.',
  );
}

export function methodIsNotCalled(call: string): string {
  return cannot(call, `it is passed on, so the compile step cannot see its calls. Call it by name, as ${call}(…).`);
}

export function methodIsComputed(object: string): string {
  return cannot(
    `${object}[…]`,
    `the method is computed, and may be one that mocks a module. Name it, as in ${object}.fn().`,
  );
}

export function automocksEverything(call: string): string {
  return cannot(call, 'only the modules that a call names can be mocked. Give each of them a jest.mock(…).');
}

export function hoistedIsNested(call: string): string {
  return cannot(call, 'it is in a function or a block. Move it to the top level of the file.');
}

export function mockFollowsLoad(call: string): string {
  return cannot(call, 'Jest would move it to the top of its block, ahead of a require() or import(). Move it there.');
}

export function factoryCannotWait(call: string): string {
  return cannot(
    call,
    'its factory awaits something other than a module, and this output has no top-level await for the imports to ' +
      "wait with. Build an ES module, such as esbuild's format 'esm', or remove the await.",
  );
}

export function loadCannotWait(call: string): string {
  return cannot(
    call,
    'this host loads modules only asynchronously, and the file changes its modules while tests run. Use await ' +
      'import(…), or move the call into the body of a test or a hook that takes no done callback.',
  );
}
