import type { Lines } from '../print/lines';

/** A node on its way from one dialect to the other. In between it fits the types of neither. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Node = { type: string; start: number; end: number; [field: string]: any };

/** A node's `loc`. Few are ever asked, and only for their start. */
export class Place {
  constructor(
    readonly index: number,
    private readonly lines: Lines,
  ) {}

  get start(): this {
    return this;
  }

  get line(): number {
    return this.lines.lineOf(this.index) + 1;
  }

  get column(): number {
    return this.index - this.lines.startOf(this.line - 1);
  }
}
