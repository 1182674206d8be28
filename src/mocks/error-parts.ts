import { failure } from '../values/failure';
import { peek } from '../values/kinds';
import { serialize } from '../values/serialize';

export function error(message: string): Error {
  return failure(`spyswap: ${message}`);
}

export function inFile(file: string | undefined): string {
  return file ? `\n    in ${file}` : '';
}

export function causedBy(thrown: Error, cause: unknown): Error {
  return Object.defineProperty(thrown, 'cause', { value: cause, writable: true, configurable: true });
}

export function messageOf(cause: unknown): string {
  return String(peek(cause, 'message') ?? serialize(cause));
}
