export const sky = () => 'real sky';
