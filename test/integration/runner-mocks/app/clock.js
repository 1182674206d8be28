export const now = () => 'real now';
export const zone = () => 'real zone';
