import { Spy } from 'spyswap';

export function signIn(name: string): void {
  Spy.mockModule('./users', { userName: () => name });
}
