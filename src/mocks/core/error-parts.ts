import { failure } from '../../values/failure';
import { define, peek } from '../../values/kinds';
import { serialize } from '../../values/serialize';

export function error(message: string): Error {
  return failure(`spyswap: ${message}`);
}

export function inFile(file: string | undefined): string {
  return file ? `\n    in ${file}` : '';
}

export function causedBy(thrown: Error, cause: unknown): Error {
  define(thrown, 'cause', cause);
  return thrown;
}

export function messageOf(cause: unknown): string {
  return String(peek(cause, 'message') ?? serialize(cause));
}
