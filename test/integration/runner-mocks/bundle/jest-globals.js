import { expect } from 'expect';
import { ModuleMocker } from 'jest-mock';

const jest = new ModuleMocker(globalThis);
Object.assign(globalThis, { jest, expect, test: it, beforeAll: before, afterAll: after });
