export const open = (): unknown => 'real';
export const bell = { ring: (): unknown => 'real' };
