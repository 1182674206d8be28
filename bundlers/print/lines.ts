import { firstIndex } from './binary-search';

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** From an offset in a text to its line and column, which both count from 0. */
export class Lines {
  private known: number[] | undefined;

  constructor(private readonly text: string) {}

  lineOf(offset: number): number {
    return firstIndex(this.starts, (start) => start > offset) - 1;
  }

  startOf(line: number): number {
    return this.starts[line] as number;
  }

  private get starts(): number[] {
    if (this.known) return this.known;
    const starts = [0];
    for (LINE_BREAK.lastIndex = 0; LINE_BREAK.test(this.text);) starts.push(LINE_BREAK.lastIndex);
    return (this.known = starts);
  }
}
