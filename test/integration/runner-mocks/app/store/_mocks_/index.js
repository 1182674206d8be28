export const read = () => 'read from the folder';
