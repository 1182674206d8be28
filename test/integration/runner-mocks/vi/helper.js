import { vi } from 'vitest';

vi.mock('../app/clock', () => ({ now: () => 'now from a helper' }));
