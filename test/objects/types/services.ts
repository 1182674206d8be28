import type { Observable } from 'rxjs';

export declare class Users {
  private readonly cache: Map<number, string>;
  // eslint-disable-next-line no-unused-private-class-members -- it is here to make the type nominal
  #token: string;
  protected log(): void;
  private constructor();

  changes$: Observable<number>;
  size: number;
  onChange: (id: number) => void;
  optional?(flag: boolean): Promise<string>;
  count(active: boolean): number;
  find(id: number): Promise<string>;
  save(): Promise<void>;
  watch(id: number): Observable<string>;
  maybeWatch(): Observable<boolean> | undefined;
  read(id: number): Promise<string>;
  read(ids: number[]): Promise<string[]>;
  get<T>(url: string): Observable<T>;
}

export declare abstract class Clock {
  abstract now(): number;
}
