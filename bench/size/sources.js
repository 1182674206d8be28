const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const SPY = "import { Spy } from 'spyswap';";

const IMPORTS = [500, 5_000];
const LINES = [5_000, 50_000];

/** Ten lines, in which a parameter shadows the import, so that the rewrite must ask for scopes. */
const ordinaryFunction = (i) => `export const LIMIT${i} = ${i};
export function step${i}(items: number[]) {
  const total = items.map((send) => send * 2).length;
  if (total > settings.limit) {
    send(total, dep.format(total));
  }
  const { parse } = require('./parser');
  return { total, send, parsed: parse(total) };
}
`;

/** Twenty lines. */
const suite = (i) => `const rows${i} = [{ id: ${i} }];
rows${i}.push({ id: 0 });
const find${i} = (id: number) => rows${i}.find((row) => row.id === id);
const store${i} = Spy.mockModule('./store${i % 50}', { find: find${i} });
describe('suite ${i}', () => {
  const mail = Spy.mockModule('./mail', 'send');
  beforeEach(() => {
    mail.send.returns(${i});
  });
  it('finds', async () => {
    const { parse } = await import('./parser');
    run(parse(${i}));
    store${i}.find.wasCalled();
  });
  it('sends', () => {
    const clock = Spy.mockModule('./clock', 'now');
    run(clock.now);
  });
});
`;

/** Each kind of file, with the sizes at which it is measured. */
const SOURCES = {
  'code: named imports': {
    sizes: IMPORTS,
    source: (n) => `${times(n, (i) => `import { f${i} } from './m${i}';`)}
      export const all = () => [${times(n, (i) => `f${i}(),`)}];`,
  },
  'code: names in one import': {
    sizes: IMPORTS,
    source: (n) => `import { ${times(n, (i) => `f${i},`)} } from './m';
      export const all = () => use(${times(n, (i) => `f${i},`)});`,
  },
  'code: require() calls': {
    sizes: IMPORTS,
    source: (n) => `${times(n, (i) => `const { f${i} } = require('./m${i}/index');`)}
      exports.all = () => [${times(n, (i) => `f${i}(),`)}];`,
  },
  'code: lines': {
    sizes: LINES,
    source: (n) => `import { send, settings } from './dep'; import * as dep from './dep';
      ${times(n / 10, ordinaryFunction)}`,
  },
  'code: lines in one function': {
    sizes: LINES,
    source: (n) => `import { send } from './dep';
      export function all() { use((send) => send); ${times(n, (i) => `send(${i});`)} }`,
  },
  'test: imports and mocks': {
    sizes: IMPORTS,
    source: (n) => `${SPY} ${times(n, (i) => `import { f${i} } from './app${i}';`)}
      ${times(n, (i) => `Spy.mockModule('./m${i}', 'send');`)}
      it('runs', () => [${times(n, (i) => `f${i}(),`)}]);`,
  },
  'test: mocks that share a declaration': {
    sizes: IMPORTS,
    source: (n) => `${SPY} import { run } from './app'; const shared = {};
      ${times(n, (i) => `shared.f${i} = run;\nSpy.mockModule('./m${i}', { shared });`)}`,
  },
  'test: lines of suites': {
    sizes: LINES,
    source: (n) => `${SPY} import { run } from './app';\n${times(n / 20, suite)}`,
  },
};

module.exports = { SOURCES };
