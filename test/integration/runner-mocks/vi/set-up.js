import { vi } from 'vitest';

vi.mock('../app/logger', async () => ({
  ...(await vi.importActual('../app/logger')),
  log: vi.fn(() => 'log of the set-up'),
}));
