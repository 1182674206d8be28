export const value = 'real';
throw new Error('the real module has run');
