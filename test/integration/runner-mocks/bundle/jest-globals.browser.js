import { ModuleMocker } from 'jest-mock';
import { expect } from './vitest';

const jest = new ModuleMocker(globalThis);
Object.assign(globalThis, { jest, expect, test: it, beforeAll: before, afterAll: after });
