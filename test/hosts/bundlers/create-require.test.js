const { expectPasses } = require('../harness');

const specs = {
  'machine.ts': `import { createRequire } from 'node:module';
    const load = createRequire(import.meta.url);
    export const kind = () => load('node:os').type();`,
  'machine.spec.ts': `import { equal } from 'node:assert';
    import { Spy } from 'spyswap';
    import { kind } from './machine';
    it('is real', () => equal(typeof kind(), 'string'));
    it('is mocked', () => { Spy.mockModule('node:os', { type: () => 'fake' }); equal(kind(), 'fake'); });`,
};

test.each(['mocha-webpack', 'mocha-rspack'])('a named import of createRequire works on %s', (host) =>
  expectPasses(host, { specs, passed: 2 }),
);
