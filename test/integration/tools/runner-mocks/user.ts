export const name = () => 'real name';
export const title = () => 'real title';
