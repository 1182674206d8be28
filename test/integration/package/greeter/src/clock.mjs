export const hour = () => new Date().getHours();
