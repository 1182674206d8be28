const { appendFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

// Written below the import, so it works only if Jest's own hoisting survives ours.
const JEST_MOCK = `
import { answer } from './mocked-by-jest';
jest.mock('./mocked-by-jest', () => ({ answer: () => 42 }));
afterEach(() => expect(answer()).toBe(42));
`;

module.exports = {
  extends: 'jest-babel',
  title: 'Jest with babel-jest and a jest.mock added to every file',
  prepare({ specFiles }) {
    for (const file of specFiles) {
      writeFileSync(join(dirname(file), 'mocked-by-jest.ts'), "throw new Error('jest.mock came too late');\n");
      appendFileSync(file, JEST_MOCK);
    }
  },
};
