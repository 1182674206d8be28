export const now = () => 'now from the folder';
