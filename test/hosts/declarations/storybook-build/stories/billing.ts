export const plan = (): string => 'real plan';
