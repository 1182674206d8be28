export const prices = { format: (cents: number): string => `${cents} cents` };
