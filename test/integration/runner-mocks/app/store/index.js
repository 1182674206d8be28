export const read = () => 'real read';
