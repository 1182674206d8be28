jest.mock('../app/clock', () => ({ now: () => 'now from a helper' }));
