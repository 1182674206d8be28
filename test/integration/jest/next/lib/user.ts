export const nameOf = (id: number): string => `user ${id}`;
