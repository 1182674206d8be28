import { vi } from 'vitest';

export { address } from '../mailer';
export const send = vi.fn(() => 'send from the folder');
