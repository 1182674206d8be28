export const noop = (): string => 'real';
