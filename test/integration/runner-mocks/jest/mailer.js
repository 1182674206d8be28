export const send = () => 'real send';
export const address = () => 'real address';
export const retry = () => 'real retry';
