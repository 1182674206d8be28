export const sharpen = (): unknown => 'real';
export const SIZE = 3;
