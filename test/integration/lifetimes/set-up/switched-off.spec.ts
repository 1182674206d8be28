import { Spy } from 'spyswap';

// In a run that files share, this mock must not be taken for that of a set-up file.
Spy.mockModule('./clock', 'now');

if (process.env.NEVER_SET) it('is not declared', () => Promise.reject(new Error('it ran')));
