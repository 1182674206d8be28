type Version = [major: number, minor: number, patch: number];

/** From these on, Node can `require()` an ES module. */
const SUPPORTED: Version[] = [
  [20, 19, 0],
  [22, 12, 0],
  [24, 0, 0],
];

/** Before these, `module.registerHooks` breaks CommonJS modules that an ES module imports, or other loaders' hooks. */
const SOUND_SYNC_HOOKS: Version[] = [
  [22, 22, 3],
  [24, 11, 1],
  [25, 1, 0],
];

export function assertSupportedNode(version: string): void {
  if (reaches(version, SUPPORTED)) return;
  throw new Error(
    `spyswap: spyswap/register cannot run on Node ${version}. It needs 20.19 or later in Node 20, 22.12 or later ` +
      'in Node 22, or 24 and later. Upgrade Node, or compile the tests with a bundler plugin.',
  );
}

export function hasSoundSyncHooks(version: string): boolean {
  return reaches(version, SOUND_SYNC_HOOKS);
}

/** Whether it is at least the listed version of its own line, or of a later line than all of them. */
function reaches(version: string, firsts: Version[]): boolean {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map((part) => parseInt(part, 10));
  const first = firsts.find(([line]) => line === major);
  if (!first) return firsts.every(([line]) => line < major);
  return minor > first[1] || (minor === first[1] && patch >= first[2]);
}
