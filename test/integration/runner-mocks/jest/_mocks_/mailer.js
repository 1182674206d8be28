export const { send } = jest.createMockFromModule('../mailer');
export const { address } = jest.requireActual('../mailer');
export const retry = jest.fn(() => 'retry from the folder');
