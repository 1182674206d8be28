const DIGITS = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const [COMMA, SEMICOLON] = [44, 59];
/** A separator and four numbers of 32 bits. */
const LONGEST_SEGMENT = 29;

/** One map is written at a time, and most fit in here. */
const scratch = Buffer.allocUnsafe(64 * 1024);

/** Encodes the segments of a map with one source as they come. A codec wants an array for each, which costs more than the encoding. */
export class MappingsWriter {
  private bytes = scratch;
  private length = 0;
  private startsLine = true;
  private column = 0;
  private sourceLine = 0;
  private sourceColumn = 0;

  map(column: number, sourceLine: number, sourceColumn: number): void {
    this.mapToNothing(column);
    this.number(0);
    this.number(sourceLine - this.sourceLine);
    this.number(sourceColumn - this.sourceColumn);
    this.sourceLine = sourceLine;
    this.sourceColumn = sourceColumn;
  }

  mapToNothing(column: number): void {
    this.makeRoom();
    if (!this.startsLine) this.bytes[this.length++] = COMMA;
    this.number(column - this.column);
    this.column = column;
    this.startsLine = false;
  }

  endLine(): void {
    this.makeRoom();
    this.bytes[this.length++] = SEMICOLON;
    this.column = 0;
    this.startsLine = true;
  }

  toString(): string {
    return this.bytes.toString('latin1', 0, this.length);
  }

  /** The sign is the lowest bit. Each digit holds five bits, and a sixth that says that more follow. */
  private number(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.bytes[this.length++] = DIGITS[(rest & 31) | 32] as number;
    this.bytes[this.length++] = DIGITS[rest] as number;
  }

  private makeRoom(): void {
    if (this.length + LONGEST_SEGMENT > this.bytes.length) this.bytes = Buffer.concat([this.bytes], this.length * 4);
  }
}
