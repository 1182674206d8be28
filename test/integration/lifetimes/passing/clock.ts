export const now = (): string => 'real';
export const zone = (): string => 'real zone';
export const LIMIT = 1;
