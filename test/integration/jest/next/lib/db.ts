export const count = (): number => 1;

throw new Error('The real database was loaded');
