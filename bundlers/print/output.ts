/** A run of output: the source's own text from `offset` on, or new text that stands for the source at `standsFor`. */
export interface Piece {
  text: string;
  offset?: number;
  standsFor?: number;
}

const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

/** Collects the text of a rewritten file, and notes where each piece came from. */
export class Output {
  readonly pieces: Piece[] = [];
  /** Off while a statement that has moved up is written: going down to its line would push all the others there. */
  followsLines = true;
  private last: Piece | undefined;
  private line = 1;
  /** The place in the source that new text is mapped to, if any. */
  private origin: number | undefined;

  constructor(readonly source: string) {}

  /** Adds new text, which has no line break. */
  write(text: string): void {
    const { last } = this;
    if (last && last.offset === undefined && last.standsFor === this.origin) last.text += text;
    else this.add(text, undefined, this.origin);
  }

  copy(start: number, end: number): void {
    if (start >= end) return;
    const text = this.source.slice(start, end);
    this.add(text, start, undefined);
    for (let index = text.indexOf('\n'); index !== -1; index = text.indexOf('\n', index + 1)) this.line++;
  }

  breakLine(): void {
    this.write('\n');
    this.line++;
  }

  /** To be called only where a line break changes no meaning. */
  goDownTo(line: number): void {
    while (this.followsLines && this.line < line) this.breakLine();
  }

  /** Keeps what follows from joining a keyword, as it would in `return(a).b`. */
  endWord(): void {
    if (WORD_CHARACTER.test(this.last?.text.at(-1) ?? '')) this.write(' ');
  }

  standingFor(offset: number | undefined, write: () => void): void {
    const outer = this.origin;
    this.origin = offset ?? outer;
    write();
    this.origin = outer;
  }

  toString(): string {
    return this.pieces.map(({ text }) => text).join('');
  }

  private add(text: string, offset: number | undefined, standsFor: number | undefined): void {
    this.pieces.push((this.last = { text, offset, standsFor }));
  }
}
