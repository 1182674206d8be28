export const unlock = (): unknown => 'real';
