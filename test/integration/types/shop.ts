import type { MemoExoticComponent, ReactElement } from 'react';

export interface Order {
  id: string;
  lines: { sku: string; count: number }[];
  tags?: Set<string>;
}

type Json = string | Json[] | { [key: string]: Json };

export const RETRIES = 3;
export declare const settings: { region: string };
export declare function charge(order: Order, retries?: number): Promise<{ receipt: string }>;
export declare function total(prices: number[]): number;
export declare function log(level: 'info' | 'warn', ...parts: unknown[]): void;
export declare function parse(text: string): number;
export declare function parse(text: string, raw: true): string;
export declare function first<Item>(items: Item[]): Item;
export declare function store(value: Json, at?: [x: number, y: string]): void;
export declare function sum(...terms: readonly number[]): number;
export default function open(name: string): boolean {
  return name !== '';
}

export declare class Till {
  static shared(): Till;
  constructor(float: number);
  private secret(): void;
  name: string;
  onClose?: (total: number) => void;
  add(price: number): number;
  [Symbol.iterator](): Iterator<number>;
}

export declare function Receipt(props: { total: number }): ReactElement;
export declare const Logo: MemoExoticComponent<(props: { size: number }) => ReactElement>;
