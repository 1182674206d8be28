export const LIMIT = 10;
export const describeLimit = (limit: number): string => `over ${limit}`;
export const load = (): number => 0;

export function refuse(reason: string): never {
  throw new Error(reason);
}
