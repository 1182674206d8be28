export const hour = () => 12;
export const zone = () => 'real zone';
