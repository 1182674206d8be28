import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';
import * as spies from '@vitest/spy';
import * as chai from 'chai';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

export const { expect } = chai;
export const vi = { ...spies, mocked: (value) => value };
export const { describe, it, it: test, beforeEach, afterEach, before: beforeAll, after: afterAll } = globalThis;
