interface VitestConfig {
  test?: { server?: { deps?: { inline?: unknown } } };
}

/** These add their clean-up hook as they load. Shared between files, they would clean up after the first file alone. */
const ADDS_HOOKS = /\/node_modules\/@testing-library\/(?:react|react-native|preact|vue|svelte|angular)\//;

/** With `runnerMocks`, each test file has its own copy of the packages that Vitest inlines. */
export function inlineForEachFile(config: object): object | undefined {
  const inlinesAll = (config as VitestConfig).test?.server?.deps?.inline === true;
  return inlinesAll ? undefined : { test: { server: { deps: { inline: [ADDS_HOOKS] } } } };
}
