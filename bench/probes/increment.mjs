export const increment = (count) => count + 1;
