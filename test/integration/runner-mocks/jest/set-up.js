jest.mock('../app/logger', () => ({ ...jest.requireActual('../app/logger'), log: jest.fn(() => 'log of the set-up') }));
