export const label = (source, value) => `${source} is ${value}`;
