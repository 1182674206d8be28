export const userName = (): string => 'real user';
